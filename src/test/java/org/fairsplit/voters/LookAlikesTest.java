package org.fairsplit.voters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.RollLoader.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One person never becomes two voters, and two people never become one. */
@QuarkusTest
class LookAlikesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    RollLoader loader;

    @Inject
    Sql sql;

    /** Two rows as number/name/address, loaded one after the other; the voters after that, and whether it asks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00123/José García/         | 123/José García/               | 1 | false
            00123/José García/         | 123/GARCIA, Jose/              | 1 | false
            M-07/Łukasz Bąk/           | m7/Lukasz Bak/                 | 1 | false
            850101-1234/Åsa Lind/      | 8501011234/Åsa Lind/           | 1 | false
            123456/Ann Lee/            | 123 456/Ann Lee/               | 1 | false
            007//ann@example.org       | 7/Ann Lee/ann@example.org      | 1 | false
            /Ann/ann@straße.example    | /Ann/ANN@xn--strae-oqa.example | 1 | false
            //jo@example.org           | //Jo Doe <jo@example.org>      | 1 | false
            00123//                    | 123//                          | 1 | true
            00123/José García/         | 123/J. García/                 | 1 | true
            7/Ann Lee/                 | /Ann Lee/ann@example.org       | 1 | true
            /Ann Lee/a.lee@example.org | /Ann Lee/alee+vote@example.org | 1 | true
            1/Ann Lee/home@example.org | 2/Ann Lee/home@example.org     | 1 | true
            /Ann Lee/home@example.org  | 2/Bo Lee/home@example.org      | 1 | true
            00123/José García/         | 123/Ann Lee/                   | 2 | false
            1/Ann Lee/                 | 2/Ann Lee/                     | 2 | false
            1/Ann Lee/home@example.org | 2/Bo Lee/home@example.org      | 2 | false
            /Ann/ann@straße.example    | /Ann/ann@strasse.example       | 2 | false
            """)
    void aSecondListRecognisesAPersonOrAsks(String first, String second, int voters, boolean asks) {
        Election election = fixtures.draftWith(0);
        fixtures.enrol(election, entry(1, first));
        List<RollLoader.Problem> problems = load(election, entry(1, second));
        assertThat(size(election)).isEqualTo(voters);
        assertThat(problems)
                .hasSize(asks ? 1 : 0)
                .allMatch(problem -> problem.message().endsWith("Are they different people?"));

        Election together = fixtures.draftWith(0);
        assertThat(load(together, entry(1, first), entry(2, second)))
                .as("in one list")
                .hasSize(2 - voters);
    }

    @Test
    void aHouseholdLoadsAgainUnchangedAndAMemberIsFoundByName() {
        Election election = fixtures.draftWith(0);
        Entry[] household = {entry(1, "1/Ann Lee/home@example.org"), entry(2, "2/Bo Lee/home@example.org")};
        fixtures.enrol(election, household);
        fixtures.enrol(election, household);
        fixtures.enrol(election, entry(1, "/bo lee/home@example.org"));
        assertThat(load(election, entry(1, "//home@example.org"))).hasSize(1);
        assertThat(sql.all(String.class, "select name from voter where election_id = ? order by id", election.id()))
                .containsExactly("Ann Lee", "bo lee");
    }

    @Test
    void theQuestionCanBeAnsweredInThePagesAndByAScript() {
        Election election = fixtures.draftWith(0);
        fixtures.enrol(election, entry(1, "007/Ann Lee/"));
        Page page = Browsers.desktop();
        page.setDefaultTimeout(20_000);
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath() + "/voters/import");
        page.locator("[name=cells]").evaluate("cells => cells.value = 'Number,Name\\n7,Bo Lee'");
        page.locator("[name=cells]").evaluate("cells => cells.form.submit()");
        page.getByText("Bo Lee (7) may be Ann Lee (007) on the roll").waitFor();
        Browsers.inspect(page, "roll-question");
        page.getByLabel("I have checked").check();
        button(page, "Check again").click();
        button(page, "Import 1 row").click();
        page.getByText("The roll is loaded: 1 new").waitFor();
        page.getByText("See who").click();
        Browsers.inspect(page, "roll-doubles");
        page.context().close();

        Function<String, Integer> send = query -> RestAssured.given()
                .auth()
                .oauth2(fixtures.apiToken(fixtures.organiser()))
                .contentType("application/json")
                .body("{\"voters\": [{\"reference\": \"07\", \"name\": \"Cy Lee\"}]}")
                .post("/api/v1/elections/" + election.id() + "/voters" + query)
                .statusCode();
        assertThat(send.apply("")).isEqualTo(422);
        assertThat(send.apply("?differentPeople=true")).isEqualTo(200);
        assertThat(size(election)).isEqualTo(3);
    }

    @Test
    void doublesOnARollOfTheFirstReleaseAreShownAndNeverMerged() {
        Election election = fixtures.open(fixtures.draft());
        sql.update(
                "insert into voter (election_id, reference, name) values (?, '00123', 'José García'), (?, '123', 'Jose Garcia')",
                election.id(),
                election.id());
        Client organiser = fixtures.signedIn(fixtures.organiser());
        for (String path : List.of("", "/voters")) {
            assertThat(organiser.get(election.staffPath() + path).text("#doubles"))
                    .contains("may be on the roll twice", "José García (00123) and Jose Garcia (123)");
        }
        assertThat(load(election, entry(1, "00123/José García/"), entry(2, "123/Jose Garcia/")))
                .isEmpty();
        assertThat(size(election)).isEqualTo(2);

        sql.update("update voter set revoked = true where election_id = ? and reference = '123'", election.id());
        assertThat(organiser.get(election.staffPath()).text("#doubles")).isEmpty();
    }

    @Test
    void theDeskFindsPeopleHoweverTheyAreTyped() {
        Election election = fixtures.draftWith(0);
        fixtures.enrol(
                election,
                entry(1, "00042/José García/"),
                entry(2, "M-7/Chloë O’Brien/chloe@straße.example"),
                entry(3, "3/Søren Łęcki/"));
        sql.update("insert into voter (election_id, reference, name) values (?, '9', 'Zoë Weiß')", election.id());
        Client clerk = fixtures.signedIn(fixtures.organiser());
        Map.of(
                        "Jose Garcia",
                        "José García",
                        "garcia, j",
                        "José García",
                        "42",
                        "José García",
                        "Chloe",
                        "Chloë O’Brien",
                        "obrien",
                        "Chloë O’Brien",
                        "m 07",
                        "Chloë O’Brien",
                        "Chloe@xn--strae-oqa.example",
                        "Chloë O’Brien",
                        "soren lecki",
                        "Søren Łęcki",
                        "zoe weiss",
                        "Zoë Weiß")
                .forEach((typed, name) -> assertThat(clerk.post(election.staffPath() + "/desk", "search", typed)
                                .text(".panel h2"))
                        .as(typed)
                        .isEqualTo(name));
        clerk.post(election.staffPath() + "/desk", "search", "%_").expect(422);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steve@example.org.",
                "a..b@example.org",
                ".a@example.org",
                "a@example..org",
                "a@-example.org",
                "a@exa_mple.org",
                "zoë@example.org",
                "a@example.org; b@example.org"
            })
    void anAddressThatCouldNotBeMailedIsRefusedAtLoading(String address) {
        assertThat(load(fixtures.draftWith(0, "identification", "email"), entry(1, "1/Steve/" + address)))
                .singleElement()
                .asString()
                .contains(address);
    }

    @Test
    void erasureKeepsTheTurnoutsPercentages() {
        Election draft = fixtures.draft();
        fixtures.addDistrict(draft, "North");
        String code = fixtures.codes(draft, 3, "North").get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1");
        fixtures.close(election);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        assertThat(organiser
                        .post(election.staffPath() + "/steps/erase")
                        .expect(200)
                        .text())
                .contains("data is erased", "1 of 4 voters (25%)", "North 1 25%");
        assertThat(sql.exists("select from voter where election_id = ?", election.id()))
                .isFalse();
        assertThat(RestAssured.given()
                        .auth()
                        .oauth2(fixtures.apiToken(fixtures.organiser()))
                        .get("/api/v1/elections/" + election.id() + "/turnout")
                        .jsonPath()
                        .getInt("onRoll"))
                .isEqualTo(4);
    }

    private static Entry entry(int row, String fields) {
        String[] parts = fields.split("/", -1);
        return Fixtures.person(row, parts[0], parts[1], parts[2], "");
    }

    private List<RollLoader.Problem> load(Election election, Entry... people) {
        return loader.load(
                        fixtures.organiser(),
                        election.id(),
                        rows -> List.of(people).forEach(rows),
                        new RollLoader.Options(false, false, fraction -> {}))
                .problems();
    }

    private long size(Election election) {
        return sql.number("select count(name) from voter where election_id = ?", election.id());
    }
}
