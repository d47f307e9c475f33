package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.language.Language;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One list for all the budgets of an election. */
@QuarkusTest
class TownImportTest {
    private static final Path SHEETS = Path.of("src/test/resources/sheets");

    @Inject
    Fixtures fixtures;

    private Clerk clerk;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
    }

    private List<String> budgets(Election election) {
        return fixtures.reload(election).budgets().stream()
                .map(budget -> budget.terms().district() + " " + budget.terms().amount() / 100 + ": "
                        + budget.projects().stream()
                                .map(project -> project.reference() + " "
                                        + project.name().main())
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    @Test
    void everyUnknownWardIsAskedAboutAndNothingIsSavedUntilThen() {
        Election election = fixtures.draftWith(0);
        clerk.paste(
                Clerk.town(election),
                "Project name;Name (Polish);Cost;Ward\nPark;Łąka;5;Riverside\nBridge;Most;9;\nPool;Basen;6;Riversde\nMural;;7;Hill\nZoo;;8;RIVERSIDE\nTest;;1;Draft");
        assertThat(clerk.page.text("#unsettled")).startsWith("4 groups");
        assertThat(clerk.page.text()).contains("It looks like “Riverside”").doesNotContain("No problem was found");
        clerk.confirm();
        assertThat(fixtures.reload(election).projects()).isEmpty();

        String amount = clerk.field("Amount for Riverside");
        assertThat(clerk.update(amount, "lots").page.error(amount)).contains("not an amount");
        assertThat(clerk.update(amount, "£30,000").page.error(amount)).contains("another currency");
        clerk.update(amount, "€30,000")
                .place("Riversde", "The same as “Riverside”")
                .place("Hill", "The budget")
                .place("Draft", "Leave these");
        assertThat(clerk.page.text())
                .contains("2 projects that cost €13, for a new budget “Riverside” of €30,000.", "1 project, left out.");
        assertThat(clerk.confirm(amount, "40000").page.text(".notice.warning")).contains("Nothing is imported yet");
        assertThat(clerk.confirm().notice()).contains("5 new");
        assertThat(budgets(election))
                .containsExactly(" 100000: 2 Bridge, 4 Mural", "Riverside 40000: 1 Park, 3 Pool, 5 Zoo");
        assertThat(fixtures.reload(election).projects().stream()
                        .map(project -> project.name().in(Language.PL)))
                .contains("Łąka", "Most");
    }

    @Test
    void newWardsSayWhatTheyTakeOverAndASmallOneIsRoundedMoreFinely() {
        Election election = fixtures.draftWith(0);
        clerk.client
                .post(
                        election.staffPath() + "/budgets/"
                                + election.budgets().get(0).id() + "/settings",
                        "roundTo",
                        "100",
                        "threshold",
                        "5",
                        "minimumPercent",
                        "50")
                .expect(200);
        clerk.paste(Clerk.town(election), "name,cost,ward\nBench,600,Hill\nPool,900,Vale");
        clerk.update(clerk.field("Amount for Hill"), "80000", clerk.field("Amount for Vale"), "200000");
        assertThat(clerk.page.text())
                .contains("€80,000, which is rounded more finely", "needs 5 voters", "50% of its cost");
        assertThat(clerk.confirm().notice()).contains("2 new");
        assertThat(fixtures.reload(election).budgets())
                .extracting(budget -> budget.terms().conditions().roundTo())
                .containsExactly(10_000L, 100L, 10_000L);
    }

    @Test
    void bareNamesKeepTheirCommas() {
        Election election = fixtures.draftWith(0);
        clerk.client
                .post(
                        election.staffPath() + "/budgets/"
                                + election.budgets().get(0).id() + "/settings",
                        "funding",
                        "open")
                .expect(200);
        clerk.paste(Clerk.town(election), "Mural\nUnderpass, Route 66\nOld mill")
                .confirm();
        assertThat(fixtures.reload(election).projects())
                .extracting(project -> project.name().main())
                .containsExactly("Mural", "Underpass, Route 66", "Old mill");
    }

    @Test
    void aMisspeltWardIsAskedAboutOnABudgetsOwnPageToo() {
        Election election = fixtures.draftWith(0);
        fixtures.addDistrict(election, "Riverside");
        clerk.paste(Clerk.projects(election), "name,cost,ward\nBridge,5,\nBench,6,Riversde");
        assertThat(clerk.page.html().select("[name=import]")).isEmpty();
        assertThat(clerk.place("Riversde", "Riverside").confirm().notice()).contains("1 new");
    }

    @Test
    void theTemplateReadsBackAndACorrectedWardMovesItsProject() {
        Election election = fixtures.draftWith(2);
        fixtures.addDistrict(election, "North");
        String template = clerk.client
                .get(Clerk.town(election) + "/template?format=csv")
                .response()
                .asString();
        assertThat(clerk.paste(Clerk.town(election), template).page.text("#counts"))
                .contains("0 new, 0 changed, 5 unchanged");

        assertThat(clerk.paste(Clerk.town(election), "no,name,cost,ward\n2,Project 2,7,north")
                        .rows())
                .containsExactly("2 2 Project 2 €7 Moved here");
        clerk.confirm();
        assertThat(fixtures.reload(election).budgets())
                .extracting(budget -> budget.projects().size())
                .containsExactly(1, 4);
        assertThat(clerk.paste(Clerk.town(election), "no,name,cost,ward\n1,Another,7,North\n9,A,1,North\n9,B,1,")
                        .problems())
                .hasSize(2)
                .allMatch(problem -> problem.contains("another budget"));
        assertThat(clerk.paste(Clerk.town(election), "name,cost\nProject 1,3\nNew,4")
                        .page
                        .text("#unsettled"))
                .startsWith("One group");
    }

    @Test
    void minimumsAlternativesAndCoordinatesAreReadAndWrittenBack() {
        Election election = fixtures.draftWith(0);
        clerk.paste(
                Clerk.town(election),
                "Name;Cost;Minimum;Alternatives;Latitude;Longitude;Photo URL\nPark;1000;400;Depot;52,2297;21,0122;http://127.0.0.1:1/a.jpg\nPool;500;50%;Depot;-33.9;-70.6;\nZoo;9;;;;;");
        assertThat(clerk.answer("Yes, keep").page.text("#notes")).contains("Pictures are not fetched");
        clerk.confirm();
        assertThat(fixtures.reload(election).projects())
                .extracting(project -> project.conditions().minimum() + " "
                        + project.conditions().exclusiveGroup() + " " + project.coordinates())
                .containsExactly(
                        "40000 Depot " + new Coordinates(52.2297, 21.0122),
                        "25000 Depot " + new Coordinates(-33.9, -70.6),
                        "null  null");
        String template = clerk.client
                .get(Clerk.town(election) + "/template?format=csv")
                .response()
                .asString();
        assertThat(template).contains("Minimum", "Depot", "52.2297, 21.0122");
        assertThat(clerk.paste(Clerk.town(election), template).page.text("#counts"))
                .contains("3 unchanged");
        assertThat(clerk.paste(Clerk.town(election), "Name;Cost;Minimum;Lat;Lng\nA;5;6;;\nB;5;;91;0\nC;5;;52;")
                        .problems())
                .extracting(problem -> problem.substring(0, problem.indexOf(':')))
                .containsExactly("Row 2, Minimum", "Row 3, Coordinates", "Row 4, Coordinates");
    }

    @Test
    void coordinatesAreChangedAndClearedOnTheProjectsPage() {
        String project = fixtures.draft().staffPath() + "/projects/1";
        assertThat(clerk.client
                        .post(project, "coordinates", "52,23")
                        .expect(422)
                        .error("coordinates"))
                .contains("latitude");
        for (String typed : List.of("52.23, 21.01", "")) {
            clerk.client.post(project, "coordinates", typed).expect(200);
            assertThat(clerk.client.get(project).value("coordinates")).isEqualTo(typed);
        }
    }

    @Test
    void aPastedListNeedsNoHeadings() {
        assertThat(clerk.paste(Clerk.town(fixtures.draftWith(0)), "Playground – €12,000\nBenches, bins – €800")
                        .rows())
                .containsExactly("1 Playground €12,000 New", "2 Benches, bins €800 New");
        assertThat(clerk.paste(Clerk.town(fixtures.draftWith(0, "funding", "open")), "Tea\nCoffee")
                        .rows())
                .containsExactly("1 Tea New", "2 Coffee New");
    }

    @Test
    void aWorkbookIsSavedAsItsAuthorSeesIt() {
        Election election = fixtures.draftWith(0);
        clerk.send(Clerk.town(election), SHEETS.resolve("merged-district.xlsx"));
        clerk.update(clerk.field("Amount for North"), 40000, clerk.field("Amount for South"), 25000);
        assertThat(clerk.page.text("#notes")).contains("will have no projects");
        clerk.confirm();
        assertThat(budgets(election)).endsWith("North 40000: 1 Park, 2 Pool", "South 25000: 3 Library, 4 Cycle lane");

        clerk.send(Clerk.town(election), SHEETS.resolve("merged-category.xlsx")).confirm();
        clerk.send(Clerk.town(election), SHEETS.resolve("date-name.xlsx")).confirm();
        assertThat(fixtures.reload(election).projects())
                .extracting(project -> project.wording().category().main()
                        + project.wording().place().main())
                .containsExactly("Outdoors3 May", "Outdoors", "Town", "Town");

        assertThat(clerk.send(Clerk.roll(election), SHEETS.resolve("roll-zeros.xlsx"))
                        .rows())
                .contains("2 00042 Person 0 p0@example.org New");
        clerk.confirm();
        assertThat(clerk.client
                        .post(election.staffPath() + "/desk", "search", "00042")
                        .text())
                .contains("Person 0");
    }

    @Test
    void anExportFromDecidimKeepsBothLanguagesAndLosesItsHtml() {
        for (String language : List.of("en", "es")) {
            Election election = fixtures.draftWith(0, "language", language);
            clerk.send(Clerk.town(election), SHEETS.resolve("decidim-projects.csv"))
                    .place("North", "The budget")
                    .confirm();
            Project park = fixtures.reload(election).projects().get(0);
            assertThat(List.of(
                            park.name().in(Language.EN),
                            park.name().in(Language.ES),
                            park.wording().description().in(Language.EN),
                            park.wording().description().in(Language.ES)))
                    .containsExactly("Park", "Park es", "Text", "Texto");
            assertThat(park.cost()).isEqualTo(1_200_000);
        }
    }

    @Test
    void paperUnderHeadingsThatAreNumbersIsAskedAbout() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        clerk.paste(Clerk.paper(election), "Ballot,1,2,3,4,5\n1,2,3,1,,\n2,3,1,,,");
        assertThat(clerk.update("layout", "ranks:B-F").rows()).startsWith("2 Project 3 › Project 1 › Project 2");
        assertThat(clerk.update("layout", "choices:B-F").rows()).startsWith("2 Project 2 › Project 3 › Project 1");
        clerk.paste(Clerk.paper(election), "Count;Ranking\n2;3 > 1").update("count-column", "A");
        assertThat(clerk.page.text("#counts")).contains("Ballots in this batch: 2");
    }
}
