package org.fairsplit.imports.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fairsplit.images.Images;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** The pictures among uploaded files and inside uploaded archives, one at a time and within the limits. */
final class PictureFiles {
    static final int MOST = 100;

    interface Visitor {
        /** @throws Refusal if the file is no picture */
        void picture(String name, Path file);
    }

    private final List<Message> skipped = new ArrayList<>();
    private final ArchiveCodePage codePage;

    PictureFiles(ArchiveCodePage codePage) {
        this.codePage = codePage;
    }

    /** Each file that was not read, with the reason. */
    List<Message> skipped() {
        return skipped;
    }

    /** @throws Refusal before any is read, if there are too many */
    void read(List<Form.Upload> uploads, Visitor visitor) throws IOException {
        long count = 0;
        for (Form.Upload upload : uploads) {
            try (ZipFile zip = isZip(upload.file()) ? new ZipFile(upload.file().toFile(), ISO_8859_1) : null) {
                count += zip == null
                        ? 1
                        : zip.stream().filter(PictureFiles::isContent).count();
            } catch (ZipException damaged) {
                throw new Refusal(422, Message.of("importPictures.archiveUnreadable", upload.name()));
            }
        }
        if (count > MOST) {
            throw new Refusal(422, Message.of("importPictures.tooMany", count, MOST));
        }
        for (Form.Upload upload : uploads) {
            if (isZip(upload.file())) {
                unpack(upload.file(), visitor);
            } else {
                visit(upload.name(), upload.file(), visitor);
            }
        }
    }

    /** An entry's name is only ever shown, and never used as a path. */
    private void unpack(Path archive, Visitor visitor) throws IOException {
        Path copy = Files.createTempFile("fairsplit-picture", null);
        try (ZipFile zip = open(archive)) {
            for (ZipEntry entry : zip.stream().filter(PictureFiles::isContent).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // One byte over the limit is enough for the picture to be refused.
                    Files.write(copy, in.readNBytes((Images.MOST_MEGABYTES << 20) + 1));
                    visit(entry.getName(), copy, visitor);
                } catch (ZipException | EOFException damaged) {
                    skipped.add(Message.of(
                            "plain.at", fileName(entry.getName()), Message.of("importPictures.damagedInArchive")));
                }
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void visit(String path, Path file, Visitor visitor) {
        try {
            visitor.picture(fileName(path), file);
        } catch (Refusal refusal) {
            skipped.add(Message.of("plain.at", fileName(path), refusal.reason()));
        }
    }

    /** Windows writes names in its old code page, unless it marks them as UTF-8. */
    private ZipFile open(Path archive) throws IOException {
        try {
            return new ZipFile(archive.toFile(), UTF_8);
        } catch (ZipException otherNames) {
            Map<Charset, List<String>> readings = new LinkedHashMap<>();
            for (Charset charset : codePage.candidates()) {
                try (var zip = new ZipFile(archive.toFile(), charset)) {
                    readings.put(
                            charset,
                            zip.stream()
                                    .filter(PictureFiles::isContent)
                                    .map(entry -> fileName(entry.getName()))
                                    .toList());
                } catch (ZipException | IllegalArgumentException notThisOne) {
                    // Some bytes mean nothing in this code page.
                }
            }
            return new ZipFile(archive.toFile(), codePage.best(readings));
        }
    }

    private static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(2), ISO_8859_1).equals("PK");
        }
    }

    /** Without the folders and notes that macOS and Windows add. */
    private static boolean isContent(ZipEntry entry) {
        String name = fileName(entry.getName());
        return !name.isEmpty()
                && !name.startsWith(".")
                && !name.equalsIgnoreCase("Thumbs.db")
                && !name.equalsIgnoreCase("desktop.ini");
    }

    private static String fileName(String path) {
        String name = Validation.clean(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
        return name.substring(0, Math.min(name.length(), 320));
    }
}
