package org.fairsplit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.junit.jupiter.api.Test;

class StaffMessagesTest {
    private static final Path MESSAGES = Path.of("ui/messages/staff");
    private static final Pattern KEY = Pattern.compile("[\"'=]([a-z]\\w*\\.[\\w.-]*)[\"',]");
    private static final Pattern KEY_IN_USE = Pattern.compile(
            "(?:\\b(?:Message\\.of|Words\\.say|Refusal\\.because|t:say|t:html)\\(|\\breject\\([^,()]*,)\\s*[\"']([a-z]\\w*\\.[\\w.-]*\\w)[\"']\\s*[,)]");

    @Test
    void theKeysInTheSourceAreExactlyThoseOfTheMessages() throws IOException {
        Set<String> known = messages().keySet();
        Set<String> used = new TreeSet<>();
        for (Path file : filesUnder(Path.of("src/main/java"), Path.of("ui/templates"))) {
            String source = Files.readString(file);
            KEY_IN_USE.matcher(source).results().forEach(match -> used.add(match.group(1)));
            // A key can also be passed on, or be completed by the name of a constant.
            KEY.matcher(source).results().map(match -> match.group(1)).forEach(named -> {
                if (named.endsWith(".")) {
                    known.stream().filter(key -> key.startsWith(named)).forEach(used::add);
                } else if (known.contains(named)) {
                    used.add(named);
                }
            });
        }
        used.remove("plain.text");

        assertThat(used.stream().filter(key -> !known.contains(key)))
                .as("keys without a message")
                .isEmpty();
        assertThat(known.stream().filter(key -> !used.contains(key)))
                .as("messages that nothing uses")
                .isEmpty();
        known.forEach(name -> assertThat(new Violation("field", name, List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)).message())
                .doesNotContain("{"));
    }

    @Test
    void theCountsOwnEnglishIsThatOfIcu() throws IOException {
        messages().forEach((key, pattern) -> {
            Stream<Object> words =
                    Pattern.compile("(\\w+)\\s*\\{").matcher(pattern).results().map(match -> match.group(1));
            Stream.concat(Stream.of(0, 1, 2, 12_345), pattern.contains("select,") ? words : Stream.empty())
                    .forEach(value -> {
                        List<Object> arguments = IntStream.range(0, 9)
                                .mapToObj(index -> pattern.matches(".*\\{" + index + ",\\s*(plural|number).*")
                                                && value instanceof String
                                        ? 2
                                        : value)
                                .toList();
                        var message = new Message(key, arguments);
                        assertThat(message.english()).as(key).isEqualTo(Words.say(message));
                    });
        });
    }

    @Test
    void aStoredMessageIsWordedWhenItIsRead() {
        var message = Message.of("plain.at", List.of("a", 1200), Message.of("project.twice", "{\"x\"}"));

        assertThat(Words.fromStored(Words.toStored(message))).isEqualTo(message);
        assertThat(Words.say(Words.fromStored(Words.toStored(message).replace("project.twice", "project.renamed"))))
                .isEqualTo(message.english());
        assertThat(Words.say(Words.fromStored("As an earlier release wrote it")))
                .isEqualTo("As an earlier release wrote it");
    }

    @Test
    void whatSomeoneTypedIsNotReadAsAPattern() {
        assertThat(new Validation().reject("name", "project.twice", "It's {0}").refusal())
                .hasMessageStartingWith("The list has “It's {0}” twice.");
    }

    @Test
    void whatSomeoneTypedStaysTextInAMessageWithMarkup() {
        assertThat(TemplateHelpers.html("plain.at", "<b>\"", List.of(Message.verbatim("<i>")))
                        .getValue())
                .isEqualTo("&lt;b&gt;&quot;: &lt;i&gt;");
    }

    private static Map<String, String> messages() throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (Path file : filesUnder(MESSAGES)) {
            var properties = new Properties();
            properties.load(new StringReader(Files.readString(file)));
            String prefix = file.getFileName().toString().replace("properties", "");
            assertThat(Files.readAllLines(file).stream().filter(line -> line.matches("[\\w.-]+=.*")))
                    .as("keys of " + file + ", none twice")
                    .hasSize(properties.size());
            properties.forEach((name, pattern) -> messages.put(prefix + name, (String) pattern));
        }
        return messages;
    }

    private static List<Path> filesUnder(Path... folders) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile).forEach(found::add);
            }
        }
        return found;
    }
}
