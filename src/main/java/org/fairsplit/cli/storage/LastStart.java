package org.fairsplit.cli.storage;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Properties;

/** How a server last ran on a data folder, for commands that are typed in a shell without its settings. */
public record LastStart(String publicUrl, boolean demo, boolean identityProvider, String secretDigest) {
    public static Optional<LastStart> read(DataFolder folder) throws IOException {
        if (!Files.exists(folder.lastStart())) {
            return Optional.empty();
        }
        var values = new Properties();
        try (Reader file = Files.newBufferedReader(folder.lastStart())) {
            values.load(file);
        }
        return Optional.of(new LastStart(
                values.getProperty("public-url", ""),
                Boolean.parseBoolean(values.getProperty("demo")),
                Boolean.parseBoolean(values.getProperty("identity-provider")),
                values.getProperty("secret-sha256", "")));
    }

    /** A node with an external database may have no data folder, or a read-only one, and then leaves no note. */
    public void write(DataFolder folder) throws IOException {
        if (!Files.isWritable(folder.path())) {
            return;
        }
        var values = new Properties();
        values.setProperty("public-url", publicUrl);
        values.setProperty("demo", String.valueOf(demo));
        values.setProperty("identity-provider", String.valueOf(identityProvider));
        values.setProperty("secret-sha256", secretDigest);
        PrivateFiles.replace(folder.lastStart(), draft -> {
            try (Writer file = Files.newBufferedWriter(draft)) {
                values.store(file, "Fairsplit writes this at each start. It holds no settings.");
            }
        });
    }
}
