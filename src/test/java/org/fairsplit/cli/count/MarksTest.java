package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.tally.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Sheets of ticks and points. A sheet is a sample's name, or its rows with / between them. */
class MarksTest {
    private static final Path SAMPLES = Path.of("src/test/resources/sheets/marks");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Path file(String sheet) throws IOException {
        return sheet.endsWith(".csv")
                ? SAMPLES.resolve(sheet)
                : Files.writeString(folder.resolve("b.csv"), sheet.replace('/', '\n'));
    }

    private int tally(String sheet, String options) throws IOException {
        String command = file(sheet) + " --projects " + SAMPLES.resolve("projects.csv")
                + " --budget 100 --rule greedy --funding whole " + options;
        return new CommandLine(new TallyCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(command.strip().split(" +"));
    }

    /** The scores are those of Park, Pool and Library. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points-totals.csv       | ''              | 26 24 0
            points-totals.csv       | --layout points | 26 24 0
            points-totals.csv       | --layout scores | 11 12 0
            few-points.csv          | --layout points | 12 6 3
            points-headings.csv     | ''              | 7 19 4
            points-decimals.csv     | ''              | 7 19 4
            ticks-as-names.csv      | ''              | 1 3 2
            ticks-yes-no.csv        | ''              | 1 3 2
            bracket-in-question.csv | ''              | 6 8 4
            Park (points),Pool (points)/700,300/,1000                           | '' | 700 1300 0
            Puntos para Park;Puntos para Pool/٧;3,00/4 pts;-                    | '' | 11 3 0
            Lp,Park,Pool,Library/1,TAK,nie,nie/2,tak,Tak,nie                    | '' | 2 1 0
            Park,Pool,Library/x,X,/,x,/,,×                                      | '' | 1 2 1
            Park,Pool,Library/TRUE,FALSE,TRUE/FALSE,FALSE,TRUE                  | '' | 1 0 2
            Id,Vote for Park,Vote for Pool/1,✓,/2,✔️,✓/Total,2,1                | '' | 2 1 0
            Ward,Points [Park],Points [Pool]/North,1,4/North total,1,4/East,5,0 | '' | 6 4 0
            Rank [Park],Rank [Pool],Seen [Park],Seen [Pool]/2,1,Yes,No          | '' | 1 2 0
            Rank [Park],Rank [Pool],Seen [Park],Seen [Pool]/2,1,Yes,No          | --layout ticks | 1 0 0
            Count,Park,Pool/10,3,2/2,,5 | --layout points --count-column A | 30 30 0
            """)
    void marksAreCountedAsTheyWereGiven(String sheet, String options, String scores) throws IOException {
        assertThat(tally(sheet, options + " --json")).as("%s", err).isZero();
        assertThat(ResultJson.read(out.toString()).projects().stream()
                        .map(project -> String.valueOf(project.score()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(scores);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            few-points.csv                                      | --layout points:B-D  reads "Row 2: Park: 2, Pool: 1"
            Points [Park],Points [Pool]/2,1/1,2                 | --layout points:A-B
            Park,Pool,Library/500,500,/200,,800                 | --layout points:A-C
            Park,Pool/Park,Pool/Park,                           | --layout ticks:A-B
            Id,Park,Pool,Libary/1,x,,x/2,,x,x                   | "Libary" holds ticks
            Id,Park,Pool/1,✓,x/2,x,✓                            | If a cross means no
            Id,Park,Pool/1,Yes,No/2,Yes,Yes/3,Maybe,Yes         | Row 4, column "Park": "Maybe" is not a tick
            Points [Park],Points [Pool]/7,3/4,6/2.5,7.5         | "2.5" is not a whole number of points
            Points [Park],Points [Pool]/700,300/400,600/1.000,0 | "1.000" is not a whole number of points
            Points [Park],Points [Pool]/7,3/4,6/12,-2           | "-2" is not a whole number of points
            Points [Park],Points [Pool]/7,3/4,6/11,9            | Row 4 is the sum of the rows above
            """)
    void whatIsInDoubtIsAskedOrRefused(String sheet, String message) throws IOException {
        assertThat(tally(sheet, "")).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points-totals.csv                                  | CUMULATIVE
            points-headings.csv                                | CUMULATIVE
            ticks-as-names.csv                                 | APPROVAL
            ticks-yes-no.csv                                   | APPROVAL
            Q [Park],Q [Pool],Q [Library]/1,1,0/0,1,1          | APPROVAL
            bracket-in-question.csv                            | ORDINAL
            Park,Pool,Library,Resident,Adult/1,2,3,Yes,Yes     | ORDINAL
            """)
    void theProjectsAndTheKindOfVoteAreFoundWithoutAList(String sheet, VoteType type) throws IOException {
        ElectionFile read = ElectionFiles.read(file(sheet));
        assertThat(read.voteType()).isEqualTo(type);
        assertThat(read.contest().projects()).extracting(Candidate::name).containsExactly("Library", "Park", "Pool");
    }

    @Test
    void theReportOfTicksSpeaksOfVotes() throws IOException {
        tally("Park,Pool/1,1/0,1", "");
        assertThat(out.toString()).contains("Most votes first");
    }
}
