package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.SharedData;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Purse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PabulibReaderTest {
    @TempDir
    Path folder;

    private ElectionFile read(String text) {
        return ElectionFiles.read(Samples.save(folder, text));
    }

    private static String votes(String type, String rows) {
        return "META\nkey;value\nbudget;100\nvote_type;" + type + "\nPROJECTS\nproject_id;cost\na;1\nb;2\nc;3\nVOTES\n"
                + rows;
    }

    @Test
    void readsProjectsBallotsAndMetadata() {
        ElectionFile file = read(Samples.PABULIB);

        assertThat(file.contest().projects())
                .containsExactly(
                        new Candidate("1", "Żółty plac zabaw", 123_450L),
                        new Candidate("2", "Ławki; stoły, \"leżaki\"", 2_000_000L),
                        new Candidate("10", "The \"Oak\" library, east", 150_000L));
        assertThat(file.contest().purse()).isEqualTo(new Purse(3_000_050, 2));
        assertThat(Samples.ballots(file.contest())).containsExactlyInAnyOrder("2: 1>2>10", "1: 10>1");
        assertThat(file.contest().profile().blank()).isEqualTo(2);
        assertThat(file.withdrawn()).extracting(Candidate::id).containsExactly("3");
        assertThat(file.selected()).containsExactly("1", "10");
        assertThat(file.categories()).isEqualTo(Map.of("1", "sport", "10", "culture"));
        assertThat(file.title()).isEqualTo("Made-up vote in Łąka");
        assertThat(file.currency()).isEqualTo("PLN");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void everyWayOfSavingGivesTheSameContest() {
        String text = Samples.PABULIB;
        List<byte[]> files = new ArrayList<>(Samples.savedWays(text));
        List<List<String>> cells = Samples.cells(text, ';');
        List<List<String>> splitAtCommas =
                text.lines().map(line -> List.of(line.split(",", -1))).toList();
        List<List<String>> oneColumn = text.lines().map(List::of).toList();
        Stream.of(
                        Samples.resave(cells, ';'),
                        Samples.resave(cells, ','),
                        Samples.resave(cells, '\t'),
                        Samples.resave(splitAtCommas, ','),
                        Samples.resave(oneColumn, ';'),
                        Samples.resave(oneColumn, ','),
                        Samples.resave(cells, ';')
                                .replace("1234.50", "1 234,50 zł")
                                .replace("30000.50", "30000,5"),
                        text.replace("a;1,2,10", "a; 1, 2, 10 ").replace("project_id;cost", "Project_ID; Cost"))
                .forEach(saved -> files.add(saved.getBytes(UTF_8)));
        files.add(Samples.workbook(cells));
        files.add(Samples.workbook(splitAtCommas));

        Contest clean = read(text).contest();
        for (byte[] file : files) {
            assertThat(ElectionFiles.read(Samples.save(folder, file)).contest())
                    .as("file %d", files.indexOf(file))
                    .isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            approval   | c,a;             | 1: a=c
            choose-1   | b;               | 1: b
            ordinal    | c,a,c,;          | 1: c>a
            cumulative | a,b,c;1,2.5,1    | 1: b>a=c
            scoring    | a,b,c,a;0,2,-1,1 | 1: b>a
            scoring    | a,b,a;1,2,3      | 1: b>a
            """)
    void turnsEachVoteTypeIntoTiers(String type, String row, String ballot) {
        assertThat(Samples.ballots(
                        read(votes(type, "voter_id;vote;points\n1;" + row)).contest()))
                .containsExactly(ballot);
    }

    @Test
    void warnsOnceOfRepeatedProjects() {
        assertThat(read(votes("ordinal", "voter_id;vote\n1;a,a\n2;b,b\n")).warnings())
                .singleElement()
                .asString()
                .contains("Line 12", "\"a\"", "1 more");
    }

    @Test
    void warnsWhenASpreadsheetShortenedABallot() {
        String text =
                "META;;\nkey;value;\nbudget;9;\nvote_type;approval;\nPROJECTS;;\nproject_id;cost;votes\n1;1;0\n2;1;1\n10;1;1\nVOTES;;\nvoter_id;vote;\n7;2,1;\n";
        assertThat(read(text).warnings()).singleElement().asString().contains("\"10\"", "spreadsheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLN | 100,5             | 10050     | 2
            PLN | 100.3333333333    | 10033     | 2
            PLN | 99.99999999999    | 10000     | 2
            PLN | 1e+06             | 100000000 | 2
            PLN | 1234.567          | 1234567   | 3
            JPY | 5000              | 5000      | 0
            KWD | 1.250             | 1250      | 3
            ''  | 5000              | 500000    | 2
            """)
    void readsBudgetsInTheCurrencysMinorUnits(String currency, String budget, long minor, int decimals) {
        String text = votes("ordinal", "voter_id;vote\n")
                .replace("budget;100", "currency;" + currency + "\nbudget;" + budget);
        assertThat(read(text).contest().purse()).isEqualTo(new Purse(minor, decimals));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b;10,3,1        | b;10,77         | Line 19: the ballot names "77"
            num_votes;5     | num_votes;6     | holds 5 ballots, but its header (num_votes) says 6
            10;1500         | 1;1500          | Line 15: the project_id "1" is also on line 12
            10;1500         | 10;lots         | Line 15, cost: "lots" is not an amount
            10;1500         | 10;-3           | negative
            budget;30000.50 | budget;0        | Line 6, budget: there is nothing to split
            budget;30000.50 | x;y             | META has no budget
            ordinal         | borda           | Line 7: "borda" is not a vote_type
            ordinal         | scoring         | VOTES has no column "points"
            ;The            | ;"The           | Line 15: the quotation mark
            b;10,3,1;41     | b;10;3;1;41     | Line 19 has more cells than the header
            """)
    void namesTheFault(String from, String to, String message) {
        String text = Samples.PABULIB.replace("\"Oak\"", "Oak").replace(from, to);
        assertThatThrownBy(() -> read(text)).isInstanceOf(FormatException.class).hasMessageContaining(message);
    }

    @Test
    void asksAboutThousandsThatNothingSettles() {
        Path file = Samples.save(folder, votes("ordinal", "voter_id;vote\n").replace("budget;100", "budget;150.000"));
        AmbiguityException question = catchThrowableOfType(AmbiguityException.class, () -> ElectionFiles.read(file));

        assertThat(question.withFlags()).contains("Line 3", "--decimal-mark comma  reads \"150000\"");
        assertThat(ElectionFiles.read(file, ReadOptions.DEFAULTS.withAnswer(question.topic(), "comma"))
                        .contest()
                        .purse())
                .isEqualTo(new Purse(15_000_000, 2));
    }

    @Test
    void realElectionsHaveTheirKnownSizes() throws IOException {
        List<String> expected = Files.readAllLines(SharedData.path("expected.tsv"));
        assertThat(expected).hasSizeGreaterThan(1);
        for (String line : expected.subList(1, expected.size())) {
            String[] cells = line.split("\t");
            Contest contest = ElectionFiles.read(SharedData.path(cells[0])).contest();
            assertThat(contest.profile().ballots() + " " + contest.projects().size())
                    .as(cells[0])
                    .isEqualTo(cells[1] + " " + cells[2]);
        }
    }
}
