package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.ways.WaySettings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BirthDatesImportTest {
    private static final Path DATE_CELLS = Path.of("src/test/resources/sheets/lists/roll-date-cells.xlsx");
    private static final String TYPED = "Number;Name;Voter’s date of birth\n1001;Ann Smith;03/04/1980";

    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    WaySettings ways;

    private Clerk clerk;
    private Election election;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
        election = fixtures.draft();
    }

    /** The date is stored only as a hash, so it is known by loading it again. */
    private void assertBornOnThirdOfApril() {
        assertThat(journeys.api(
                                200,
                                "POST",
                                election,
                                "/voters",
                                "{'voters': [{'reference': '1001', 'secondFact': '1980-04-03'}]}")
                        .getInt("unchanged"))
                .isEqualTo(1);
    }

    @Test
    void dateCellsLoadUnasked() {
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'birth_date'}");
        assertThat(clerk.send(Clerk.roll(election), DATE_CELLS).confirm().notice())
                .contains("4 new");
        assertBornOnThirdOfApril();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mm/dd/yyyy", "m/d/yy h:mm", "mmm-yy", "dddd, mmmm d", "yyyy-dd-mm"})
    void aDateCellIsItsOwnDateWhateverItShows(String format, @TempDir Path folder) throws IOException {
        clerk.client
                .post(election.staffPath() + "/ways-in", "secondFact", "BIRTH_DATE", "dateOrder", "DAY_FIRST")
                .expect(200);
        Path file = folder.resolve("roll.xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Roll");
            sheet.value(0, 0, "Number");
            sheet.value(0, 1, "Date of birth");
            sheet.value(1, 0, "1001");
            sheet.value(1, 1, LocalDate.of(1980, 4, 3));
            sheet.style(1, 1).format(format).set();
        }
        assertThat(clerk.send(Clerk.roll(election), file).confirm().notice()).contains("1 new");
        assertBornOnThirdOfApril();
    }

    @Test
    void aColumnOfBirthDatesOffersTheWayIn() {
        assertThat(clerk.send(Clerk.roll(election), DATE_CELLS).question()).contains("date of birth");
        assertThat(clerk.answer("Yes").confirm().notice()).contains("4 new");
        assertBornOnThirdOfApril();

        election = fixtures.draft();
        assertThat(clerk.paste(Clerk.roll(election), TYPED).question()).doesNotContain("1980");
        clerk.answer("the day comes first").confirm();
        assertBornOnThirdOfApril();
    }

    @Test
    void datesAreLeftOutOnlyWithAWord() {
        assertThat(clerk.paste(Clerk.roll(election), TYPED).answer("No,").page.text("#notes"))
                .contains("dates of birth are not kept");
        assertThat(clerk.confirm().notice()).contains("1 new");
        assertThat(ways.of(election).takesProof()).isFalse();

        fixtures.open(election);
        assertThat(clerk.paste(Clerk.roll(election), TYPED).page.text("#notes"))
                .contains("dates of birth are not kept");
    }

    @Test
    void datesAreNotReadInAnotherOrderThanAtThePreview() {
        String settings = election.staffPath() + "/ways-in";
        clerk.client.post(settings, "secondFact", "BIRTH_DATE", "dateOrder", "MONTH_FIRST");
        clerk.paste(Clerk.roll(election), TYPED).answer("Yes");
        clerk.client.post(settings, "secondFact", "BIRTH_DATE", "dateOrder", "DAY_FIRST");
        assertThat(clerk.confirm().page.text("main")).contains("since the preview");
        clerk.confirm();
        assertBornOnThirdOfApril();
    }

    @Test
    void aWayInThatCannotBeTurnedOnSaysWhy() {
        fixtures.codes(election, 1);
        assertThat(clerk.send(Clerk.roll(election), DATE_CELLS)
                        .answer("Yes")
                        .page
                        .text(".notice.warning"))
                .contains("codes");
        assertThat(ways.of(election).takesProof()).isFalse();
    }
}
