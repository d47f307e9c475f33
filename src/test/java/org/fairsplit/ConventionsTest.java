package org.fairsplit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** The manual's conventions that only the text of the source can show. */
class ConventionsTest {
    private static final Path JAVA = Path.of("src/main/java/org/fairsplit");
    /** What only the API or the command line says, and a key of a file format. */
    private static final String FOR_PROGRAMS =
            "(?s).*(/api/|/cli/|/formats/result/|Authorization: Bearer|FAIRSPLIT CONDITIONS).*";

    private static final Path TEMPLATES = Path.of("ui/templates");

    @Test
    void templatesReachOnlyForWhatRunsNoQuery() throws IOException {
        assertThat(found(
                        TEMPLATES,
                        "inject:(?!(visit|staff|csrf|voterSession|choices|checker|signIn\\.builtIn)\\b)\\w+"))
                .isEmpty();
    }

    /** The pseudo-language's walk cannot reach every branch of a template, and this reads them all. */
    @Test
    void templatesHaveNoWordsOfTheirOwn() throws IOException {
        List<String> words = new ArrayList<>(
                found(TEMPLATES, "\\b(title|label|hint|about|alt|aria-label|placeholder)=['\"][A-Za-z][^'\"{]*['\"]"));
        for (Path file : filesUnder(TEMPLATES)) {
            String text = Files.readString(file)
                    .replaceAll("(?s)\\{!.*?!}", "")
                    .replaceAll("\\{([^{}']|'[^']*')*}(/\\w+)*", " ");
            Pattern.compile("[A-Za-z]{2,}[^.]*")
                    .matcher(Jsoup.parse(text.replaceAll("(?s)<(pre|code)\\b.*?</\\1>", ""))
                            .text()
                            .replace("Fairsplit", ""))
                    .results()
                    .forEach(match -> words.add(file + ": " + match.group()));
        }
        assertThat(words).isEmpty();
    }

    @Test
    void noSentenceIsHandedToAPageInEnglish() throws IOException {
        assertThat(
                        found(
                                JAVA,
                                "(\\.(notice|warn)\\(|new Refusal\\(\\s*\\d+,|\\.(rejectInWords|refuse)\\([^,()]*,|Message\\.verbatim\\(|Status\\.[A-Z]+,)\\s*\"[A-Za-z]+ [^\"]*\""))
                .filteredOn(line -> !line.matches(FOR_PROGRAMS))
                .isEmpty();
    }

    /** Rows that are written back whole are the exception: a list would lose any column that is added later. The JDBC that runs before the application has no {@code Sql}. */
    @Test
    void sqlNamesItsColumns() throws IOException {
        assertThat(found(JAVA, "insert into \\w+( as \\w+)?\\s+(values|select(?! \\* from taken))\\b"))
                .isEmpty();
        assertThat(found(JAVA, "\\.get(String|Long|Int|Boolean|Bytes|Object|Array|Double)\\(\\d"))
                .filteredOn(line -> !line.matches(".*(/cli/|DatabaseSession).*"))
                .isEmpty();
    }

    @Test
    void advisoryLocksAreNamedInOnePlace() throws IOException {
        assertThat(found(JAVA, "pg_(try_)?advisory\\w+"))
                .isNotEmpty()
                .allMatch(line -> line.contains("platform/Lock.java"));
    }

    private static List<String> found(Path folder, String pattern) throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : filesUnder(folder)) {
            Pattern.compile(pattern)
                    .matcher(Files.readString(file))
                    .results()
                    .forEach(match -> found.add(file + ": " + match.group()));
        }
        return found;
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
