package org.fairsplit.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The promises of docker-compose.yml that can be read off the file. */
class ComposeFileTest {
    private final JsonNode services;

    ComposeFileTest() throws IOException {
        services = new YAMLMapper().readTree(new File("docker-compose.yml")).get("services");
    }

    @Test
    void noSecretHasADefault() {
        assertThat(services.findValues("environment").stream()
                        .flatMap(variables -> variables.properties().stream())
                        .filter(variable -> variable.getKey().matches(".*(SECRET|PASSWORD|TOKEN)"))
                        .map(variable -> variable.getValue().asText()))
                .isNotEmpty()
                .allMatch(value -> value.matches("\\$\\{\\w+:(\\?[^}]*|-)}"));
    }

    @Test
    void newSettingsWritesEveryRequiredValue() throws IOException {
        assertThat(Files.readString(Path.of("docker/new-settings")))
                .contains(Pattern.compile("\\$\\{(\\w+):\\?")
                        .matcher(services.toString())
                        .results()
                        .map(found -> found.group(1))
                        .toList());
    }

    @Test
    void everyServiceIsWatchedAndNoneIsOpenToTheNetwork() {
        assertThat(services).hasSize(3).allSatisfy(service -> {
            assertThat(service.has("healthcheck")).isTrue();
            assertThat(service.path("ports")).allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        });
    }
}
