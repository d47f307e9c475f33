package org.fairsplit.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    @Test
    void theManualsExampleCompilesAndCounts(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs/library.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source =
                Files.writeString(folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
        Path ballots = Files.writeString(folder.resolve("town.pb"), """
                META
                key;value
                budget;1000
                vote_type;ordinal
                PROJECTS
                project_id;cost;name
                a;700;Park
                b;600;Library
                VOTES
                voter_id;vote
                1;a,b
                2;a
                3;b
                """);
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        ballots.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .endsWith("Park: 700.00", "Library: 0.00", "Faults: []");
        assertThat(java.waitFor()).isZero();
    }
}
