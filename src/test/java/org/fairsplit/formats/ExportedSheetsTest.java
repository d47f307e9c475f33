package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sheets in the shapes that form tools and spreadsheets export, with the right result of each. */
class ExportedSheetsTest {
    private static final Path FOLDER = Path.of("src/test/resources/sheets");

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(FOLDER.resolve("cases.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isReadRightlyOrAskedAbout(String arguments, String right, String questionWillDo) {
        List<String> words = List.of(arguments.split(" "));
        Path file = FOLDER.resolve(words.get(0));
        ReadOptions options = words.size() == 1
                ? ReadOptions.DEFAULTS
                : ReadOptions.DEFAULTS
                        .withProjects(FOLDER.resolve(words.get(2)))
                        .withBudget(words.get(4));
        switch (questionWillDo) {
            case "no" ->
                assertThat(results(ElectionFiles.read(file, options).contest())).contains(right);
            case "only" ->
                assertThatThrownBy(() -> ElectionFiles.read(file, options)).isInstanceOf(FormatException.class);
            default -> {
                try {
                    assertThat(answered(file, options))
                            .anyMatch(contest -> results(contest).contains(right));
                } catch (FormatException refusal) {
                    assertThat(refusal)
                            .hasMessageContaining(Map.of("opavote.blt", "BLT", "ballots.csv", "--cost-column")
                                    .getOrDefault(words.get(0), "no refusal"));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date-cost.xlsx     | "12-May" is a date
            net-gross.xlsx     | --cost-column D  reads "12000; 30000; 8000"
            merged-header.xlsx | "Cost [Net]", "Cost [Gross]"
            cost-thousands.csv | --cost-unit 1000  reads "12 thousand;
            html-as.xls        | web page
            """)
    void aListOfProjectsThatCannotBeTakenSaysWhy(String name, String cause) {
        FormatException refusal = catchThrowableOfType(
                FormatException.class,
                () -> ElectionFiles.read(
                        FOLDER.resolve("ballots.csv"), ReadOptions.DEFAULTS.withProjects(FOLDER.resolve(name))));
        assertThat(refusal instanceof AmbiguityException question ? question.withFlags() : refusal.getMessage())
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "fr-mac_roman.csv, x-MacRoman, Rénovation du théâtre",
        "fr-cp850.csv, IBM850, Rénovation du théâtre",
        "pl-iso8859_2.csv, ISO-8859-2, Książki dla biblioteki"
    })
    void theQuestionOnTheEncodingOffersTheRightOneFirst(String name, String encoding, String project) {
        Path file = FOLDER.resolve(name);
        AmbiguityException question = catchThrowableOfType(AmbiguityException.class, () -> ElectionFiles.read(file));
        assertThat(question.choices().get(0).value()).isEqualTo(encoding);
        assertThat(ElectionFiles.read(file, ReadOptions.DEFAULTS.withEncoding(encoding))
                        .contest()
                        .projects())
                .extracting(Candidate::name)
                .contains(project);
    }

    /** The election as it is read without a question, or else under each of the answers that are offered. */
    static List<Contest> answered(Path file, ReadOptions options) {
        try {
            return List.of(ElectionFiles.read(file, options).contest());
        } catch (AmbiguityException question) {
            List<Contest> contests = new ArrayList<>();
            for (AmbiguityException.Choice choice : question.choices()) {
                try {
                    contests.addAll(answered(file, options.withAnswer(question.topic(), choice.value())));
                } catch (FormatException wrongAnswer) {
                    assertThat(wrongAnswer.getMessage()).endsWith(".");
                }
            }
            return contests;
        }
    }

    /** What the cases can say of an election, in their own words. */
    private static List<String> results(Contest contest) {
        Profile profile = contest.profile();
        Map<String, Long> first = new HashMap<>();
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            first.merge(contest.projects().get(profile.tiers(ballot)[0][0]).name(), profile.copies(ballot), Long::sum);
        }
        List<String> results = new ArrayList<>();
        results.add("ballots=" + (profile.ballots() + profile.blank()) + "; first="
                + Stream.of("Park", "Pool", "Library", "Cycle lane")
                        .filter(name -> contest.projects().size() == 4)
                        .map(name -> name + " " + first.getOrDefault(name, 0L))
                        .collect(Collectors.joining(",")));
        results.add("ids=" + contest.projects().stream().map(Candidate::id).collect(Collectors.joining(",")));
        if (contest.hasCosts()) {
            List<String> costs = contest.projects().stream()
                    .map(project -> Amounts.plain(project.cost(), 2))
                    .toList();
            results.add("costs=" + String.join(",", costs).replace(".00", ""));
            costs.forEach(cost -> results.add("a cost=" + cost));
        }
        return results;
    }
}
