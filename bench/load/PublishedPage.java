package org.fairsplit.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;

/** Sets the published page against a static file that has the very same bytes, on the same server. */
final class PublishedPage {
    private static final String PLAIN_TWIN = "/static/site.css";
    private static final String GZIPPED_TWIN = "/static/ballot.js";
    private static final int SECONDS = 3;
    private static final int ROUNDS = 3;

    private PublishedPage() {}

    static void measure(RunningServer server, Vote vote, Report report) throws Exception {
        byte[] plain;
        byte[] gzipped;
        try (var wire = new Wire()) {
            Wire.Reply page = wire.send(server.port(), vote.results(), null);
            assertThat(page.text()).contains("Project 1:");
            assertThat(wire.send(server.port(), vote.results(), null, "If-None-Match", page.header("ETag"))
                            .status())
                    .isEqualTo(304);
            plain = page.body();
            gzipped = wire.send(server.port(), vote.results(), null, "Accept-Encoding", "gzip")
                    .body();
        }
        // The list of static files is fixed at build time, so two of them get new contents in this unpacked copy.
        server.stop();
        replace(PLAIN_TWIN, plain);
        replace(GZIPPED_TWIN, gzipped);
        server.restart();

        compare(server, vote, report, "plain", PLAIN_TWIN, "identity");
        compare(server, vote, report, "gzipped", GZIPPED_TWIN, "gzip");
    }

    private static void compare(
            RunningServer server, Vote vote, Report report, String kind, String twin, String encoding)
            throws Exception {
        int bytes;
        try (var wire = new Wire()) {
            wire.send(server.port(), vote.results(), null);
            bytes = wire.send(server.port(), vote.results(), null, "Accept-Encoding", encoding)
                    .body()
                    .length;
            // The page names its static files by their hashes, so the twins change how well it compresses.
            int slack = encoding.equals("gzip") ? 16 : 0;
            assertThat(wire.send(server.port(), twin, null).body().length).isBetween(bytes - slack, bytes + slack);
        }
        var pages = new double[ROUNDS];
        var files = new double[ROUNDS];
        for (int round = -2; round < ROUNDS; round++) {
            // The rounds below zero warm up, and are overwritten.
            pages[Math.max(0, round)] = Yardsticks.wrk(
                    server.url() + vote.results(),
                    SECONDS,
                    "Accept-Encoding: " + encoding,
                    "Accept-Language: en-GB,en;q=0.9");
            files[Math.max(0, round)] = Yardsticks.wrk(server.url() + twin, SECONDS);
        }
        double page = report.rate("Published page, %s, %,d bytes".formatted(kind, bytes), pages);
        double file = report.rate("Static file of that size", files);
        report.target("Published page / static file, " + kind, page / file, "at least 0.5", page / file >= 0.5);
    }

    private static void replace(String path, byte[] content) throws IOException {
        try (DirectoryStream<Path> jars =
                        Files.newDirectoryStream(Program.folder().resolve("lib/app"));
                FileSystem jar = FileSystems.newFileSystem(jars.iterator().next())) {
            Files.write(jar.getPath("META-INF/resources" + path), content);
        }
    }
}
