package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.platform.Version;
import org.junit.jupiter.api.Test;

/** What the packaged program says before any server is running. */
class CommandLineIT {
    private final Program program = Program.packaged();

    @Test
    void tellsItsVersionAndCommands() throws Exception {
        assertThat(program.run("--version").success()).isEqualTo("Fairsplit " + Version.current() + "\n");
        assertThat(System.getProperty("tarball")).endsWith("fairsplit-" + Version.current() + ".tar.gz");
        assertThat(program.run("--help").success()).contains("demo", "serve", "backup", "restore", "recover");
        assertThat(program.run("serve", "--help").success()).contains("--port", "--data", "--host", "--public-url");
    }

    @Test
    void theListOfDependenciesNamesEveryLibraryAndNothingOfTheMachineThatBuiltIt() throws Exception {
        String text = Files.readString(Program.folder().resolve("share/sbom.cdx.json"));
        JsonNode list = new ObjectMapper().readTree(text);

        assertThat(list.path("bomFormat").asText()).isEqualTo("CycloneDX");
        try (Stream<Path> files = Files.walk(Program.folder().resolve("lib/lib"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(jar -> Program.folder()
                                    .resolve("lib")
                                    .relativize(jar)
                                    .toString()))
                    .hasSizeGreaterThan(100)
                    .isSubsetOf(list.findValuesAsText("location"));
        }
        assertThat(text).doesNotContain(System.getProperty("user.dir") + "/target", "/.m2/", "repository_url");
    }

    @Test
    void aMistypedCommandIsAUsageError() throws Exception {
        Program.Result result = program.run("srve");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.errors()).contains("'srve'", "--help").doesNotContain("Exception");
    }

    @Test
    void aBusyPortIsRefusedBeforeAnythingIsWritten() throws Exception {
        Path data = Program.newPath("data");
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(program.run("serve", "--data", data, "--port", taken.getLocalPort())
                            .refusal())
                    .contains("Port " + taken.getLocalPort(), "already in use");
        }
        assertThat(data).doesNotExist();
    }

    @Test
    void anUnreachableDatabaseIsNamedWithoutItsPassword() throws Exception {
        String address = "127.0.0.1:" + RunningServer.freePort() + "/votes";
        var nowhere = new Login("jdbc:postgresql://" + address + "?password=hush", "", "");
        assertThat(program.withDatabase(nowhere).run("serve", "--port", 0).refusal())
                .contains("Cannot connect", address)
                .doesNotContain("hush");
    }

    @Test
    void aShortSecretIsRefused() throws Exception {
        assertThat(program.with("FAIRSPLIT_SECRET", "short")
                        .run("serve", "--port", 0)
                        .refusal())
                .contains("FAIRSPLIT_SECRET", "32");
    }

    @Test
    void aCapacityThatWouldStarveTheHealthChecksIsRefused() throws Exception {
        assertThat(program.with("FAIRSPLIT_MAX_REQUESTS", "451")
                        .run("serve", "--port", 0)
                        .refusal())
                .contains("FAIRSPLIT_MAX_REQUESTS", "1 to 450");
    }

    @Test
    void aBackupOfTheWrongFolderMakesNoDatabase() throws Exception {
        Path data = Files.createDirectory(Program.newPath("data"));
        assertThat(program.run("backup", "--data", data).refusal()).contains("no database", data.toString());
        assertThat(data).isEmptyDirectory();
    }
}
