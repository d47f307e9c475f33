package org.fairsplit.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.PluralRules;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.election.State;
import org.fairsplit.tally.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    private static final Pattern KEY_IN_USE = Pattern.compile(
            "(?:t:text\\('|[tT]exts(?:\\(\\)|\\.in\\(\\w+\\))?\\s*\\.get\\(\\s*[\"'])([a-z]\\w*\\.[\\w.-]*\\w)[\"']\\s*[,)]");

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyLanguageHasEveryKeyWithTheSameArgumentsAndItsOwnPlurals(Language language) throws IOException {
        Map<String, String> english = messages(Language.EN);
        Map<String, String> translated = messages(language);
        assertThat(translated.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        translated.forEach((key, message) -> {
            assertThat(message)
                    .as(key + " has a straight apostrophe, which quotes in MessageFormat")
                    .doesNotContain("'");
            assertThat(arguments(message)).as("the arguments of " + key).isEqualTo(arguments(english.get(key)));
            if (message.contains("plural,")) {
                // Spanish and French have a form for millions, which the general one can stand in for.
                PluralRules.forLocale(language.locale()).getKeywords().stream()
                        .filter(form -> !form.equals("many") || language == Language.PL || language == Language.AR)
                        .forEach(form -> assertThat(message)
                                .as("the plurals of " + key)
                                .containsPattern("\\b" + form + "\\s*\\{"));
            }
        });
    }

    @Test
    void everyKeyInUseExists() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String folder : List.of("ui/templates", "src/main/java")) {
            for (Path file : filesUnder(Path.of(folder))) {
                KEY_IN_USE.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }
        Rules.all().forEach(rule -> used.add("rule." + rule.id()));
        Arrays.stream(State.values()).forEach(state -> used.add("election.state." + state.id()));
        assertThat(used)
                .hasSizeGreaterThan(100)
                .isSubsetOf(messages(Language.EN).keySet());
    }

    @Test
    void moneyIsExactInCurrenciesWithZeroTwoAndThreeDecimals() {
        Texts english = Texts.in(Language.EN);
        assertThat(english.money(580_000_000_001L, Denomination.of("EUR").orElseThrow()))
                .isEqualTo("€5,800,000,000.01");
        assertThat(english.money(5_800_000_000L, Denomination.of("JPY").orElseThrow()))
                .isEqualTo("¥5,800,000,000");
        assertThat(english.money(1_250, Denomination.of("KWD").orElseThrow())).isEqualTo("KWD\u00a01.250");
        assertThat(Texts.in(Language.PL).money(1_234_550, Denomination.of("PLN").orElseThrow()))
                .isEqualTo("12\u00a0345,50\u00a0zł");
    }

    private static Set<String> arguments(String message) {
        var pattern = new MessagePattern(message);
        return IntStream.range(0, pattern.countParts())
                .mapToObj(pattern::getPart)
                .filter(part -> part.getType() == MessagePattern.Part.Type.ARG_NUMBER)
                .map(pattern::getSubstring)
                .collect(Collectors.toSet());
    }

    private static Map<String, String> messages(Language language) throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (Path file : filesUnder(Path.of("ui/messages", language.code()))) {
            var properties = new Properties();
            try (Reader reader = Files.newBufferedReader(file)) {
                properties.load(reader);
            }
            String prefix = file.getFileName().toString().replace("properties", "");
            properties.forEach((name, message) -> messages.put(prefix + name, (String) message));
        }
        return messages;
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
