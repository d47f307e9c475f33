package org.fairsplit.cli.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fairsplit.cli.storage.Migrations;
import org.fairsplit.platform.StartRefused;

/** A backup that has been read to its end and found whole, and that this version can restore. */
public final class BackupFile implements AutoCloseable {
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        try {
            checkSums();
            this.manifest = readManifest();
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    public static BackupFile open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new StartRefused("There is no file " + file + ".");
        }
        try {
            return new BackupFile(new ZipFile(file.toFile()));
        } catch (ZipException | EOFException | JacksonException e) {
            throw new StartRefused(file + " is damaged, or is not a Fairsplit backup. Nothing was changed.");
        }
    }

    public String secret() throws IOException {
        try (InputStream entry = read(Manifest.SECRET_ENTRY)) {
            return new String(entry.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** In UTC, as ISO 8601. */
    public String takenAt() {
        return manifest.takenAt();
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("the backup has no " + name);
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void checkSums() throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                content.transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(entry.getName());
                }
            }
        }
    }

    private Manifest readManifest() throws IOException {
        var json = new ObjectMapper()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
        try (InputStream entry = read(Manifest.ENTRY)) {
            JsonNode tree = json.readTree(entry);
            if (tree.path("format").asInt() > Manifest.FORMAT) {
                throw new StartRefused("This backup comes from a newer version of Fairsplit. Nothing was changed.");
            }
            Manifest read = json.readValue(tree.toString(), Manifest.class);
            Migrations.requireKnown(read.migrations(), "backup");
            return read;
        }
    }
}
