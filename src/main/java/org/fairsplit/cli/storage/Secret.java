package org.fairsplit.cli.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.fairsplit.platform.StartRefused;

/** Finds the server secret: in FAIRSPLIT_SECRET, or else in the data folder. */
public final class Secret {
    private static final int SHORTEST = 32;

    private Secret() {}

    public static Optional<String> find(DataFolder folder) throws IOException {
        Optional<String> given = Environment.get("FAIRSPLIT_SECRET");
        if (given.isPresent()) {
            return Optional.of(checked(given.get(), "FAIRSPLIT_SECRET"));
        }
        if (Files.exists(folder.secret())) {
            return Optional.of(checked(Files.readString(folder.secret()), "The secret in " + folder.secret()));
        }
        return Optional.empty();
    }

    public static String generate(DataFolder folder) throws IOException {
        PrivateFiles.createFolder(folder.path());
        return PrivateFiles.readOrGenerate(folder.secret());
    }

    public static void keep(DataFolder folder, String secret) throws IOException {
        PrivateFiles.createFolder(folder.path());
        PrivateFiles.create(folder.secret(), draft -> Files.writeString(draft, secret + "\n"));
    }

    public static String digest(String secret) {
        return DigestUtils.sha256Hex(secret);
    }

    public static StartRefused missing(DataFolder folder) {
        return new StartRefused("This database's server secret is missing. Set FAIRSPLIT_SECRET, or put back the file "
                + folder.secret() + ".");
    }

    private static String checked(String text, String source) {
        String secret = text.strip();
        if (secret.length() < SHORTEST) {
            throw new StartRefused(source + " must have at least " + SHORTEST + " characters.");
        }
        return secret;
    }
}
