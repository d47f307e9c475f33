package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Purse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankingSheetTest {
    private static final List<Candidate> PROJECTS =
            List.of(new Candidate("7", "Park", 1L), new Candidate("8", "Café", 1L), new Candidate("9", "Pool", 1L));

    @TempDir
    Path folder;

    private static List<String> rows(String text) {
        try (RankingSheet sheet = RankingSheet.pasted(text.replace('/', '\n'), PROJECTS, ReadOptions.DEFAULTS)) {
            List<String> rows = new ArrayList<>();
            sheet.forEach(row -> rows.add(row.problem() != null ? row.problem() : Arrays.deepToString(row.tiers())));
            return rows;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1st choice,2nd choice/Pool,Park",
                "Choice 2,choice1/7,9",
                "Our 1st choice vote/Q3. Your first choice,Q4. Your second choice/POOL,07",
                "Rank them [1st],Rank them [2nd],Rank them [3rd]/9 - Pool,-,Park (7)",
                "Primera opción;Opción 2/9;7",
                "1er choix;2ème choix/9;7",
                "1. wybór;Drugi wybór/9;7",
                "الخيار الأول,الخيار الثاني/9,7",
                "Ballot,Park,Cafe,Pool/1,2,,1",
                "7,8,9/3,0,1",
                "Park,Pool/2.00E+00,1E+00",
                "Rank these [Park],Rank these [Café],Rank these [Pool]/2nd choice,,First",
                "Rank these - Park,Rank these - Pool/2.0,1",
                "Q1_1,Q1_2/Rank - Park,Rank - Pool/{\"ImportId\":1},{\"ImportId\":2}/2,1",
            })
    void readsBothLayouts(String text) {
        assertThat(rows(text)).containsExactly("[[2], [0]]");
    }

    @Test
    void aNumberAloneNamesAProjectWhereOnlyOneEndsInIt() {
        List<Candidate> projects = Stream.of("PB-01", "PB-03", "N-3")
                .map(id -> new Candidate(id, "Project " + id, 1L))
                .toList();
        assertThat(RankingSheet.pasted("Choice 1,Choice 2\n1,pb3\n3,1", projects, ReadOptions.DEFAULTS))
                .satisfiesExactly(
                        row -> assertThat(row.ranking()).containsExactly(0, 1),
                        row -> assertThat(row.problem()).contains("fits several"));
    }

    @Test
    void eachRowCarriesItsOwnProblem() {
        assertThat(rows("1st choice,2nd choice/Zoo,Park//Park,Pool,Café/Pool,"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("Row 2, column \"1st choice\": \"Zoo\" is not a project"),
                        row -> assertThat(row).startsWith("Row 4 has 3 cells"),
                        row -> assertThat(row).isEqualTo("[[2]]"));
        assertThat(rows("Park,Café,Pool/1,x,2/1,4,2/1,1,2"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("\"x\" is not a rank"),
                        row -> assertThat(row).contains("\"4\" is not a rank"),
                        row -> assertThat(row).isEqualTo("[[0, 1], [2]]"));
    }

    @Test
    void warnsOfARowThatRanksNothing() {
        ElectionFile file = ElectionFiles.read(Samples.save(folder, Samples.CHOICES + "2026-05-01 10:09,,,\n"));
        assertThat(file.contest().profile().blank()).isEqualTo(1);
        assertThat(file.warnings()).contains("Row 5 ranks no project, and was read as a blank ballot.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rank them/\"Pool;Park;\"",
                "Time,Rank them/10:00,9 > 7",
                "Rank them,Age/\"1. Pool/2. Park\",40",
                "1st choice,2nd choice/Pool ($30 000),Park – 12 000 zł",
                "Time,1st choice,2nd choice/Polling station 2,,/2026-05-01,Pool,Park/See the notes,,",
                "Ballot,Park,Pool/Subtotal,2,1/1,2,1/Average,2.0,1.0",
                "Name,Park,Pool/Suma,2,1",
                "Time,Park （$5）,Pool （$7）/,-,-/10:00,2,1",
                "Station,Park,Pool/North,2,1/North total,1,1",
                "Ballot,1st choice,2nd choice/Example,Park,Pool/1,Pool,Park",
                "Response Type,Finished,Rank - Park,Rank - Pool/1,1,1,2/0,1,2,1",
                "Rank (1 = best) [Park],Rank (1 = best) [Pool]/2,1",
            })
    void readsOneCellAndLeavesOutWhatIsNoBallot(String text) {
        assertThat(rows(text)).containsExactly("[[2], [0]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Park,Café,Pool/5,3,3/4,4,2                  | --layout scores:A-C  | Park > Café = Pool, Park = Café > Pool
            Park,Pool/2 (best),1 (worst)                | --layout scores:A-B  | Park > Pool
            Time;Which do you like?/1;Park, Pool        | --layout approvals:B | Park = Pool
            Q [Park],Q [Pool],R [Park],R [Pool]/1,2,2,1 | --layout ranks:C-D   | Pool > Park
            Pool/Park,Café/Café,Pool                    | --layout choices:A-B | Pool, Park > Café, Café > Pool
            (2 = best) [Park],(2 = best) [Pool]/1,2 | --layout scores:A-B | Pool > Park
            1st choice,Residents/Pool,2/Park,1 | --count-column B | Pool, Pool, Park
            Time;Tick them in any order/1;Park, Pool | --layout approvals:B | Park = Pool
            Votes,1st choice/2,Pool/0,Park              | --count-column A     | Pool, Pool
            Finished,1st choice/True,Pool/False,Park    | --unfinished skip    | Pool
            """)
    void theQuestionNamesTheOptionThatAnswersIt(String text, String option, String ballots) {
        AmbiguityException question = catchThrowableOfType(AmbiguityException.class, () -> rows(text));
        assertThat(question.withFlags()).contains(option + "  reads");

        ReadOptions answered =
                ReadOptions.DEFAULTS.withAnswer(question.topic(), option.substring(option.indexOf(' ') + 1));
        try (RankingSheet sheet = RankingSheet.pasted(text.replace('/', '\n'), PROJECTS, answered)) {
            assertThat(sheet)
                    .extracting(row -> Arrays.stream(row.tiers())
                            .map(tier -> Arrays.stream(tier)
                                    .mapToObj(i -> PROJECTS.get(i).name())
                                    .collect(Collectors.joining(" = ")))
                            .collect(Collectors.joining(" > ")))
                    .containsExactly(ballots.split(", "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Library,Park/Park,Library/Libary,Park | "Libary" may be a misspelling of "Library"
            Library,Park/Station 2,/Park,Library  | "Station 2" stands alone in its row
            """)
    void withoutAListNoProjectIsMadeOfASlipOrASubHeading(String rows, String message) {
        Path file = Samples.save(folder, "1st choice,2nd choice\n" + rows.replace('/', '\n'));
        assertThatThrownBy(() -> ElectionFiles.read(file)).hasMessageContainingAll(message, "--projects");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time,Rank from least to most liked/1,Park;Pool/2,Pool;Park | the worst first
            Q [Park],Q [Café],Q [Pool]/0,1,2/2,0,1                     | If 0 is the best rank
            Project,1st choice,2nd choice/Park,3,1/Pool,1,2            | look like counts of votes
            Choice 1,Choice 2,Last one/Park,Pool,Café/Café,Park,Pool   | named under "Last one"
            No,Choice 1,Choice 2/(n),(id),(id)/1,Park,Pool             | may be a heading
            """)
    void aSheetThatOnlyLooksLikeBallotsIsNotCounted(String text, String cause) {
        assertThatThrownBy(() -> ElectionFiles.read(Samples.save(folder, text.replace('/', '\n'))))
                .hasMessageContaining(cause);
    }

    @Test
    void theSamplesOfAQuestionAreOfARowThatTheAnswersReadDifferently() {
        List<Candidate> projects =
                List.of(new Candidate("1", "A", 1L), new Candidate("2", "B", 1L), new Candidate("3", "C", 1L));
        AmbiguityException question = catchThrowableOfType(
                AmbiguityException.class,
                () -> RankingSheet.pasted("No,1,2,3\n1,2,1,3\n2,2,3,1", projects, ReadOptions.DEFAULTS));
        assertThat(question.choices())
                .extracting(AmbiguityException.Choice::sample)
                .containsExactly("Row 3: B > C > A", "Row 3: C > A > B");
    }

    @Test
    void aRepeatCountsAtItsFirstMentionAndIsNoTie() {
        RankedRow row = new RankedRow(2, new int[][] {{2}, {0}, {2}}, null);
        assertThat(row.ranking()).containsExactly(2, 0);
        assertThat(row.hasTies()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Park,Café,Pol/1,2,3          | "Pol" holds ranks, but is not a project
            1st choice,3rd choice/7,8    | none for choice 2
            1st choice,Choice 1/7,8      | both stand for choice 1
            Park,7/1,2                   | fits several projects or columns
            a,b/c,d                      | No ballots were found
            Park,Pool/Café,Park          | is not a rank
            """)
    void refusesHeadersThatWouldLoseVotes(String text, String message) {
        Path projects = Samples.save(folder, "id,name,cost\n7,Park,1\n8,Café,1\n9,Pool,1\n");
        assertThatThrownBy(() -> ElectionFiles.read(
                        Samples.save(folder, text.replace('/', '\n')), ReadOptions.DEFAULTS.withProjects(projects)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFormIsAnElectionWithoutAListOfProjects() {
        String grid = "Response ID,Pool,Age,Park,Library,Why?\n1,1,33,2,3,Sun\n2,,41,,1,\n3,1,2,2,3,\n";
        List<byte[]> files = new ArrayList<>(Samples.savedWays(Samples.CHOICES));
        files.addAll(Samples.savedWays(grid));
        files.add(Samples.workbook(Samples.cells(Samples.CHOICES, ',')));
        files.add(Samples.workbook(List.of(List.of("Read me")), Samples.cells(grid, ',')));
        for (byte[] file : files) {
            Contest contest = ElectionFiles.read(Samples.save(folder, file)).contest();
            assertThat(contest.projects()).extracting(Candidate::id).containsExactly("Library", "Park", "Pool");
            assertThat(Samples.ballots(contest)).containsExactlyInAnyOrder("2: Pool>Park>Library", "1: Library");
        }
    }

    @Test
    void aBudgetInThousandsNeedsNoDecimalMark() {
        ReadOptions options = ReadOptions.DEFAULTS.withBudget("£300,000");
        assertThat(ElectionFiles.read(Samples.save(folder, Samples.CHOICES), options)
                        .contest()
                        .purse())
                .isEqualTo(new Purse(30_000_000, 2));
    }

    @Test
    void theListOfProjectsGivesOrderAndMoney() {
        Path projects = Samples.save(folder, "id,name,cost\nP,Pool,300\nZ,Zoo,5\nL,Library,20\nK,Park,1\n");
        Contest contest = ElectionFiles.read(
                        Samples.save(folder, Samples.CHOICES),
                        ReadOptions.DEFAULTS
                                .withProjects(projects)
                                .withBudget("¥310")
                                .withCurrency("jpy"))
                .contest();

        assertThat(contest.projects()).extracting(Candidate::cost).containsExactly(300L, 5L, 20L, 1L);
        assertThat(contest.purse()).isEqualTo(new Purse(310, 0));
        assertThat(contest.longestBallot()).isEqualTo(3);
        assertThat(Samples.ballots(contest)).containsExactlyInAnyOrder("2: P>K>L", "1: L");
    }
}
