package org.fairsplit.election;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.fairsplit.images.Images;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Stores uploaded pictures in two sizes, under the hash of the larger. */
@ApplicationScoped
public class Pictures {
    private static final int LARGE = 1200;
    private static final int SMALL = 480;
    private static final int LOGO = 400;
    private static final int THUMBNAIL = 96;
    private static final int MOST_THUMBNAILS_KEPT = 2000;

    record Stored(String mediaType, byte[] content) {}

    private final Cache<String, byte[]> thumbnails =
            Caffeine.newBuilder().maximumSize(MOST_THUMBNAILS_KEPT).build();

    @Inject
    Sql sql;

    /** The id of the stored picture; null if the field is empty or, with an error in the form, holds no picture. */
    @Nullable
    String readPhoto(Form form, String field) {
        return read(form, field, "jpeg", LARGE, SMALL);
    }

    /** As PNG, which keeps a logo's transparency and sharp edges. */
    @Nullable
    String readLogo(Form form, String field) {
        return read(form, field, "png", LOGO, LOGO);
    }

    Optional<Stored> find(String id, boolean small) {
        return sql.one(
                Stored.class,
                "select media_type, case when ? then small else large end as content from picture where id = ?",
                small,
                id);
    }

    /**
     * The id of a project's picture. If nothing uses it a day later, it is deleted again.
     *
     * @throws Refusal if the file cannot be read as a picture
     */
    public String storePhoto(Path file) {
        String id = store(file, "jpeg", LARGE, SMALL);
        sql.update("update picture set offered_at = now() where id = ?", id);
        return id;
    }

    /** A JPEG of a few kilobytes, for the ballot on a phone. */
    byte[] thumbnail(String id) {
        return thumbnails.get(
                id,
                unused -> Images.square(
                        find(id, true).orElseThrow(Refusal::notFound).content(), THUMBNAIL));
    }

    public boolean exists(String id) {
        return sql.exists("select from picture where id = ?", id);
    }

    @Scheduled(every = "1h", delayed = "5m")
    public void removeUnused() {
        Background.run("Removing unused pictures", () -> sql.update("""
                delete from picture p where offered_at < now() - interval '1 day'
                and not exists (select from project where picture_id = p.id)
                and not exists (select from election where logo_id = p.id)"""));
    }

    private @Nullable String read(Form form, String field, String format, int largeSide, int smallSide) {
        try {
            return form.upload(field)
                    .map(upload -> store(upload.file(), format, largeSide, smallSide))
                    .orElse(null);
        } catch (Refusal refusal) {
            form.validation().reject(field, refusal.reason());
            return null;
        }
    }

    private String store(Path file, String format, int largeSide, int smallSide) {
        BufferedImage picture = Images.read(file, largeSide);
        byte[] large = Images.encode(picture, largeSide, format);
        String id = HexFormat.of().formatHex(Tokens.sha256(large));
        sql.update(
                "insert into picture (id, media_type, large, small) values (?, ?, ?, ?) on conflict (id) do update set offered_at = null",
                id,
                "image/" + format,
                large,
                Images.encode(picture, smallSide, format));
        return id;
    }
}
