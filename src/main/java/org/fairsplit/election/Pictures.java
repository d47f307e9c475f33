package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.filters.Canvas;
import net.coobird.thumbnailator.geometry.Positions;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Uploaded pictures. Only pixels are kept: each is drawn anew, which drops its metadata and anything hidden in it. */
@ApplicationScoped
public class Pictures {
    private static final long MOST_BYTES = 20L << 20;
    private static final long MOST_PIXELS = 52_000_000;
    private static final int LARGE = 1200;
    private static final int SMALL = 480;
    private static final int LOGO = 400;
    private static final Set<String> FORMATS = Set.of("jpeg", "png", "gif");

    record Stored(String mediaType, byte[] content) {}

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
        return sql.first(
                "select media_type, case when ? then small else large end from picture where id = ?",
                row -> new Stored(row.getString(1), row.getBytes(2)),
                small,
                id);
    }

    private @Nullable String read(Form form, String field, String format, int largeSide, int smallSide) {
        File file = form.upload(field).map(upload -> upload.file().toFile()).orElse(null);
        if (file == null) {
            return null;
        }
        byte[] large;
        byte[] small;
        try {
            BufferedImage picture = decode(file, largeSide);
            large = encode(picture, largeSide, format);
            small = encode(picture, smallSide, format);
        } catch (Refusal refusal) {
            form.reject(field, refusal.getMessage());
            return null;
        } catch (IOException | RuntimeException damaged) {
            form.reject(field, "This picture cannot be read. Save it again as an ordinary JPEG or PNG.");
            return null;
        }
        String id = HexFormat.of().formatHex(Tokens.sha256(large));
        sql.update(
                "insert into picture values (?, ?, ?, ?) on conflict do nothing", id, "image/" + format, large, small);
        return id;
    }

    /** One at a time, because a decoded photograph takes a good part of a small heap. */
    private static synchronized BufferedImage decode(File file, int side) throws IOException {
        if (file.length() > MOST_BYTES) {
            throw new Refusal(422, "Choose a picture of at most 20 MB.");
        }
        try (ImageInputStream input = ImageIO.createImageInputStream(file)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw new Refusal(422, "This file is not a JPEG, PNG or GIF picture.");
            }
            reader.setInput(input);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            reader.dispose();
            if ((long) width * height > MOST_PIXELS) {
                throw new Refusal(422, "Choose a picture of at most 50 megapixels.");
            }
            // Read from the file, so that a phone's note on which way is up is followed before it is dropped.
            return Thumbnails.of(file)
                    .scale(Math.min(1, (double) side / Math.max(width, height)))
                    .asBufferedImage();
        }
    }

    private static byte[] encode(BufferedImage picture, int side, String format) throws IOException {
        BufferedImage source = picture;
        if (format.equals("jpeg") && picture.getColorModel().hasAlpha()) {
            source = new Canvas(picture.getWidth(), picture.getHeight(), Positions.CENTER, Color.WHITE).apply(picture);
        }
        var bytes = new ByteArrayOutputStream();
        Thumbnails.of(source)
                .scale(Math.min(1, (double) side / Math.max(picture.getWidth(), picture.getHeight())))
                .imageType(format.equals("jpeg") ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB)
                .outputFormat(format)
                .toOutputStream(bytes);
        return bytes.toByteArray();
    }
}
