package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** A question on the command line names the options that answer it. */
class SheetOptionsTest {
    private static final String SHEETS = "src/test/resources/sheets/";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int tally(String arguments) {
        return new CommandLine(new TallyCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.split(" "));
    }

    @Test
    void eachQuestionEndsWithStatusTwoUntilItIsAnswered() {
        String command = SHEETS + "hand-places-digits.csv --budget £50,000 --projects " + SHEETS + "net-gross.xlsx";
        assertThat(tally(command)).isEqualTo(2);
        assertThat(tally(command + " --cost-column D")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString())
                .contains("--cost-column D  reads", "--layout choices:B-E  reads", "--layout ranks:B-E  reads");

        assertThat(
                        tally(
                                command
                                        + " --cost-column D --layout choices --header-row 1 --count-column none --cost-unit 1 --unfinished skip"))
                .isZero();
        String answered = out.toString();
        assertThat(tally(SHEETS + "ballots.csv --budget 50000 --projects " + SHEETS + "projects.csv"))
                .isZero();
        assertThat(out.toString().substring(answered.length()).lines().skip(1))
                .isNotEmpty()
                .containsExactlyElementsOf(answered.lines().skip(1).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--layout grid, is not a layout",
        "--layout choices:B-Z, no single column \"Z\"",
        "--cost-unit 10, is not a unit",
        "--header-row top, not the number of a row"
    })
    void aWrongAnswerIsRefusedWithItsCause(String option, String cause) {
        assertThat(tally(SHEETS + "ballots.csv " + option)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }
}
