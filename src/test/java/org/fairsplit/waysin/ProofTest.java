package org.fairsplit.waysin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.ways.BirthDates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ProofTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    @Test
    void fromSetUpToResult() {
        Election election = fixtures.draft();
        Page organiser = journeys.organiser();
        organiser.navigate(election.staffPath() + "/ways-in");
        organiser.getByLabel("Their date of birth").check();
        organiser.getByLabel("3 April").check();
        button(organiser, "Save").click();
        link(organiser, "Load people from a spreadsheet").click();
        organiser.waitForLoadState();
        organiser
                .locator("[name=cells]")
                .evaluate(
                        "cells => { cells.value = 'Number,Name,Date of birth\\n0042,Ann Lee,03/04/1980\\n43,Bo Lee,1980-04-03'; cells.form.submit(); }");
        button(organiser, "Import 2 rows").waitFor();
        assertThat(organiser.locator("main").innerText()).contains("keyed hash").doesNotContain("1980");
        button(organiser, "Import 2 rows").click();
        organiser.getByText("The roll is loaded").waitFor();
        journeys.open(organiser, election);
        organiser.context().close();
        assertThat(sql.all(String.class, "select v::text from voter v where election_id = ?", election.id()))
                .noneMatch(row -> row.matches(".*1980[-/].*|.*/1980.*"));
        assertThat(sql.number("select count(distinct fact_hash) from voter where election_id = ?", election.id()))
                .isEqualTo(2);

        Page voter = Browsers.phone();
        voter.navigate(election.path() + "/vote");
        link(voter, "Vote with your number").click();
        Map.of("Your number", "42", "Day", "4", "Month", "3", "Year", "1980")
                .forEach((label, typed) -> field(voter, label).fill(typed));
        button(voter, "Continue").click();
        voter.waitForSelector(".notice.problem");
        Browsers.inspect(voter, "prove");
        Map.of("Day", "03", "Month", "April")
                .forEach((label, typed) -> field(voter, label).fill(typed));
        button(voter, "Continue").click();
        Journeys.castFor(voter, 2);
        assertThat(journeys.result(voter, election)).contains("Project 2");
        assertThat(fixtures.sealedRankings(fixtures.reload(election))).containsExactly("2");
        voter.context().close();
    }

    @Test
    void oneNameAndDateOfBirthUnderTwoNumbersIsAQuestion() {
        Election election = fixtures.draft();
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'birth_date'}");
        String hal = "{'reference': '%s', 'name': 'Hal Roe', 'secondFact': '%s'}";
        BiFunction<Integer, String, JsonPath> load =
                (status, people) -> journeys.api(status, "POST", election, "/voters", "{'voters': [" + people + "]}");
        assertThat(load.apply(422, hal.formatted(130, "1950-10-10") + "," + hal.formatted(140, "10/10/1950"))
                        .getString("detail"))
                .contains("Hal Roe in row 1")
                .doesNotContain("1950");
        assertThat(load.apply(200, hal.formatted(130, "1950-10-10") + "," + hal.formatted(140, "1981-02-03"))
                        .getInt("added"))
                .isEqualTo(2);
        assertThat(load.apply(422, hal.formatted(150, "1950-10-10")).getString("detail"))
                .contains("Hal Roe (130) on the roll");
        assertThat(load.apply(200, hal.formatted(130, "1950-10-10")).getInt("unchanged"))
                .isEqualTo(1);
    }

    @Test
    void aNumberGetsTenTriesFromAnywhereAndSaysNothingOfTheRoll() {
        Election election = fixtures.draft();
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'text', 'factLabel': {'text': 'Postcode'}}");
        journeys.api(
                200,
                "POST",
                election,
                "/voters",
                "{'voters': [{'reference': '7', 'name': 'Ann', 'secondFact': 'AB1 2CD'}]}");
        journeys.api(409, "POST", election, "/codes", "{'count': 5}");
        lifecycle.openNow(fixtures.organiser(), election.id());
        journeys.api(409, "PATCH", election, "/ways-in", "{'secondFact': 'none'}");
        BiFunction<String, String, Client.Answer> prove =
                (number, fact) -> new Client().post(election.path() + "/vote/prove", "number", number, "fact", fact);
        prove.apply("007", "ab12cd").expect(200);

        String unknown = prove.apply("8", "AB1 2CD").expect(422).error("number");
        for (int guess = 0; guess < Proofs.TRIES; guess++) {
            assertThat(prove.apply("7", "ZZ" + guess).error("number")).isEqualTo(unknown);
        }
        assertThat(prove.apply("7", "AB1 2CD").error("number")).isEqualTo(unknown);
        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath() + "/ways-in")
                        .text("#misses"))
                .contains("locked: 1");

        journeys.api(
                200,
                "PATCH",
                election,
                "/voters/" + journeys.api(200, "GET", election, "/voters", "").getLong("[0].id"),
                "{}");
        prove.apply("7", "AB1 2CD").expect(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1980-04-03          | ASK         | 1980-04-03
            19800403            | ASK         | 1980-04-03
            1980-04-03 00:00:00 | MONTH_FIRST | 1980-04-03
            3.4.1980            | ASK         | 1980-04-03
            23/04/1980          | ASK         | 1980-04-23
            04/23/1980          | ASK         | 1980-04-23
            04/04/1980          | ASK         | 1980-04-04
            03/04/1980          | MONTH_FIRST | 1980-03-04
            3rd April 1980      | MONTH_FIRST | 1980-04-03
            April 3, 1980       | DAY_FIRST   | 1980-04-03
            3 kwietnia 1980 r.  | ASK         | 1980-04-03
            3 de abril de 1980  | ASK         | 1980-04-03
            03/04/1980          | ASK         | 1980-04-03 1980-03-04
            04/23/1980          | DAY_FIRST   | ''
            31/02/1980          | ASK         | ''
            """)
    void aDateOfBirthIsReadOrDoubted(String text, BirthDates.Order order, String readings) {
        assertThat(BirthDates.readings(text, order).stream()
                        .map(LocalDate::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(readings);
    }

    @Test
    @SuppressWarnings("deprecation")
    void aWorkbooksDateIsItsOwnWhateverItsFormatShows() {
        assertThat(BirthDates.ofWorkbookCell("29314", "4/3/80")).contains(LocalDate.of(1980, 4, 3));
        assertThat(BirthDates.ofWorkbookCell("27852", "03.04.1980")).contains(LocalDate.of(1980, 4, 3));
        assertThat(BirthDates.ofWorkbookCell("29314", "29314")).isEmpty();
    }
}
