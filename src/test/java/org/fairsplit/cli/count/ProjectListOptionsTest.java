package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The list that {@code --projects} names is read, and asked about, as on the import pages. */
class ProjectListOptionsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int tally(String list, String options) throws IOException {
        Path ballots =
                Files.writeString(folder.resolve("ballots.csv"), "1st choice,2nd choice\nPark benches,Pool roof");
        return new CommandLine(new TallyCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(
                        (ballots + " --budget 50000 --projects src/test/resources/sheets/lists/" + list + " " + options)
                                .split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "proposer-name.csv, '', --column name=C",
        "budget-beside-cost.csv, '', --cost-column C",
        "other-currency.csv, '', --cost-currency same",
        "cost-in-a-verdict.csv, --currency USD, --cost-currency USD"
    })
    void aDoubtIsAskedUntilItIsAnswered(String list, String options, String answer) throws IOException {
        assertThat(tally(list, options)).isEqualTo(2);
        assertThat(err.toString()).contains(answer + "  reads");
        assertThat(tally(list, (options + " " + answer).strip())).isZero();
        assertThat(out.toString()).contains("Park benches").containsPattern("12,?000");
    }

    @Test
    void minimumsArePercentagesWhereTheHeadingSaysSo() {
        assertThat(ProjectList.read(
                                ReadOptions.DEFAULTS.withProjects(
                                        Path.of("src/test/resources/sheets/lists/minimum-percent.csv")),
                                2,
                                new Warnings())
                        .projects())
                .extracting(Candidate::minimum)
                .containsExactly(600_000L, 2_250_000L);
    }

    @Test
    void anyFieldTakesAnyColumn() throws IOException {
        assertThat(tally("other-headings.csv", "--column minimum=D --column id=none"))
                .isZero();
        assertThat(tally("other-headings.csv", "--column minimum=C")).isEqualTo(2);
        assertThat(tally("other-headings.csv", "--column colour=D")).isEqualTo(2);
        assertThat(err.toString()).contains("is not an amount", "\"colour\" is not a field");
    }

    @Test
    void severalDistrictsAreNotCountedAsOneWithoutAWord() throws IOException {
        assertThat(tally("district-heading.csv", "")).isZero();
        assertThat(err.toString()).contains("Council District", "one budget");
    }
}
