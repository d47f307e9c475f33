package org.fairsplit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fairsplit.cli.storage.Environment;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.operations.TrustedProxies;
import org.fairsplit.platform.Settings;
import org.fairsplit.platform.StartRefused;

/** Hands what the command line has worked out to Quarkus, as system properties. */
final class QuarkusSettings {
    private static final List<String> LOG_LEVELS = List.of("ERROR", "WARN", "INFO", "DEBUG");
    /** Below quarkus.thread-pool.max-threads, so that health checks and the close of a vote find a thread. */
    private static final int MOST_REQUESTS = 450;

    private QuarkusSettings() {}

    static void network(NetworkOptions.Address address) {
        set("quarkus.http.host", address.host());
        set("quarkus.http.port", String.valueOf(address.port()));
        set("fairsplit.public-url", address.publicUrl());
        set(
                "quarkus.rest-csrf.cookie-force-secure",
                String.valueOf(address.publicUrl().startsWith("https:")));
        Environment.get("FAIRSPLIT_TRUSTED_PROXIES").ifPresent(proxies -> {
            set(
                    "quarkus.http.proxy.trusted-proxies",
                    TrustedProxies.parse(proxies).toString());
            set("quarkus.http.proxy.proxy-address-forwarding", "true");
        });
    }

    static void capacity() {
        String given = Environment.get("FAIRSPLIT_MAX_REQUESTS")
                .orElse(Settings.USUAL_MAX_REQUESTS)
                .strip();
        int requests = given.matches("\\d{1,3}") ? Integer.parseInt(given) : 0;
        if (requests < 1 || requests > MOST_REQUESTS) {
            throw new StartRefused("FAIRSPLIT_MAX_REQUESTS must be a number from 1 to " + MOST_REQUESTS + ".");
        }
        set("fairsplit.max-requests", given);
    }

    static void logLevel() {
        Environment.get("FAIRSPLIT_LOG_LEVEL").ifPresent(given -> {
            String level = given.strip().toUpperCase(Locale.ROOT);
            if (!LOG_LEVELS.contains(level)) {
                throw new StartRefused("FAIRSPLIT_LOG_LEVEL must be one of " + String.join(", ", LOG_LEVELS) + ".");
            }
            set("quarkus.log.category.\"org.fairsplit\".level", level);
        });
    }

    static void application(Login database, String secret, boolean demo) throws IOException {
        set("quarkus.datasource.jdbc.url", database.url());
        set("quarkus.datasource.username", database.user());
        set("quarkus.datasource.password", database.password());
        set("fairsplit.secret", secret);
        set("fairsplit.demo", String.valueOf(demo));
        // Quarkus would put uploads, voter rolls among them, in a folder that every user shares.
        Path uploads = Files.createTempDirectory("fairsplit-uploads");
        uploads.toFile().deleteOnExit();
        set("quarkus.http.body.uploads-directory", uploads.toString());
    }

    /** In Quarkus's own settings a dollar sign would start an expression. LiteralSettings keeps ours as they are. */
    private static void set(String name, String value) {
        System.setProperty(name, name.startsWith("quarkus.") ? value.replace("$", "\\$") : value);
    }
}
