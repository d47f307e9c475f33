package org.fairsplit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StaffMessagesTest {
    private static final Path MESSAGES = Path.of("ui/messages/staff");

    @Test
    void theKeysInTheSourceAreExactlyThoseOfTheMessages() throws IOException {
        Set<String> known = new TreeSet<>();
        Set<String> prefixes = new TreeSet<>();
        for (Path file : filesUnder(MESSAGES)) {
            var properties = new Properties();
            properties.load(new StringReader(Files.readString(file)));
            String prefix = file.getFileName().toString().replace(".properties", "");
            prefixes.add(prefix);
            properties.stringPropertyNames().forEach(name -> known.add(prefix + "." + name));
        }
        Pattern key = Pattern.compile("\"((?:" + String.join("|", prefixes) + ")\\.\\w+)\"");
        Pattern check = Pattern.compile("\\b(reject|required|choice|applyToRequired)\\(");
        Set<String> used = new TreeSet<>();
        for (Path file : filesUnder(Path.of("src/main/java"))) {
            for (String statement : Files.readString(file).split(";")) {
                if (check.matcher(statement).find() && !statement.matches("(?s).*[tT]exts(\\(\\))?\\s*\\.get\\(.*")) {
                    key.matcher(statement).results().forEach(match -> used.add(match.group(1)));
                }
            }
        }
        assertThat(used).isEqualTo(known);
        known.forEach(name -> assertThat(new Violation("field", name, List.of(1, 2, 3)).message())
                .doesNotContain("{"));
    }

    @Test
    void whatSomeoneTypedIsNotReadAsAPattern() {
        assertThat(new Validation().reject("name", "project.twice", "It's {0}").refusal())
                .hasMessageStartingWith("The list has “It's {0}” twice.");
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
