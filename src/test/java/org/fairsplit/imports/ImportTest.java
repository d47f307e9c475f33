package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.language.Language;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Sql sql;

    @Inject
    PaperBatches batches;

    private Clerk clerk;
    private Path file;

    @BeforeEach
    void signIn() throws IOException {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
        file = Files.createTempFile("list", ".csv");
    }

    @AfterEach
    void removeFile() throws IOException {
        Files.delete(file);
    }

    @Test
    void aListWithSemicolonsIsReadAsItWasSavedAndAddsNothingTwice() throws IOException {
        Election election = fixtures.draftWith(0, "currency", "PLN");
        Files.writeString(
                file,
                "Budżet 2030;;;\r\n\r\nKOSZT;Nazwa ;Uwagi;name.es\r\n1 234,50 zł; Łąka kwietna ;x;Pradera\r\n;;;\r\n5 800 000 000;\"Most; kładka\";;\r\n");
        clerk.send(Clerk.projects(election), file);
        assertThat(clerk.rows())
                .containsExactly("4 Łąka kwietna zł 1,234.50 Pradera New", "6 Most; kładka zł 5,800,000,000 New");
        assertThat(clerk.page.text("#notes")).contains("Uwagi");
        assertThat(fixtures.reload(election).projects()).isEmpty();
        assertThat(clerk.confirm().notice()).contains("2 new, 0 changed, 0 unchanged");
        List<Project> saved = fixtures.reload(election).projects();
        assertThat(saved).extracting(Project::cost).containsExactly(123_450L, 580_000_000_000L);
        assertThat(saved.get(0).name().in(Language.ES)).isEqualTo("Pradera");
        assertThat(clerk.send(Clerk.projects(election), file).confirm().notice())
                .contains("0 new, 0 changed, 2 unchanged");
        assertThat(clerk.paste(Clerk.projects(election), "name\tcost\nŁąka kwietna\t7\nPool\t8")
                        .page
                        .text("#counts"))
                .contains("1 new, 1 changed");
    }

    @Test
    void problemsNameTheirRowsAndKeepEverythingOut() {
        Election election = fixtures.draftWith(0);
        clerk.paste(Clerk.projects(election), "name;cost\nFine;1\n;2\nPool;lots\nfine;3\n<b>Park;4;5");
        assertThat(clerk.problems())
                .extracting(problem -> problem.substring(0, 5))
                .containsExactly("Row 3", "Row 4", "Row 5", "Row 6");
        assertThat(clerk.page.html().select("[name=import]")).isEmpty();
        clerk.confirm();
        assertThat(fixtures.reload(election).projects()).isEmpty();
    }

    @Test
    void doubtsAreAskedAndAnswersCanBeChanged() throws IOException {
        Election election = fixtures.draftWith(0, "currency", "KWD");
        Files.write(file, "name;cost\nKończyce;1,234\n".getBytes("windows-1250"));
        assertThat(clerk.send(Clerk.projects(election), file).page.text("#encoding"))
                .contains("Kończyce");
        assertThat(clerk.update("encoding", "windows-1250").page.text("#decimal-mark"))
                .contains("1,234");
        assertThat(clerk.update("decimal-mark", "point").rows()).containsExactly("2 Kończyce KWD 1,234 New");
        assertThat(clerk.confirm("decimal-mark", "comma").page.text(".notice.warning"))
                .contains("Nothing is imported yet");
        clerk.confirm();
        assertThat(fixtures.reload(election).projects())
                .extracting(Project::cost)
                .containsExactly(1234L);
    }

    @Test
    void columnsAndTheHeaderCanBeChosen() {
        Election election = fixtures.draftWith(0);
        assertThat(clerk.paste(Clerk.projects(election), "What\tHow much\nPark\t€5\nPool\t€6")
                        .problems())
                .hasSize(2)
                .allMatch(problem -> problem.contains("No column"));
        assertThat(clerk.update("headerRow", "first").problems())
                .singleElement()
                .asString()
                .contains("as a number");
        clerk.update("headerRow", 1).update("column.name", 0, "column.cost", 1);
        assertThat(clerk.confirm().notice()).contains("2 new");
    }

    @Test
    void aListThatWouldReplaceProjectsByTheirNumbersSaysSo() {
        clerk.paste(Clerk.projects(fixtures.draft()), "no,name,cost\n1,Bridge,5");
        assertThat(clerk.page.text("#notes")).contains("Project 1", "another name");
        assertThat(clerk.update("column.id", -1).rows()).containsExactly("2 Bridge €5 New");
    }

    @Test
    void aNumberSavedWithAZeroDecimalIsTheSameNumber() {
        Election election = fixtures.draft();
        fixtures.enrol(election, Fixtures.person(1, "7", "Ann", "", ""));
        assertThat(clerk.paste(Clerk.roll(election), "id,name\n7.0,Ann").rows()).containsExactly("2 7 Ann Unchanged");
        assertThat(clerk.paste(Clerk.projects(election), "id,name,cost\n1.0,Project 1,10000.0")
                        .page
                        .text("#counts"))
                .contains("1 unchanged");
    }

    @Test
    void anotherSpellingOfANumberOrANameIsTheSameProject() {
        Election election = fixtures.draftWith(0);
        clerk.paste(Clerk.projects(election), "id,name,cost\nPB-01,Café,5\nPB-02,Benches,6\nPB-03,Benches,7")
                .confirm();
        assertThat(clerk.paste(Clerk.projects(election), "id,name,cost\npb1,Café,5")
                        .rows())
                .containsExactly("2 PB-01 Café €5 Unchanged");
        assertThat(clerk.paste(Clerk.projects(election), "name,cost\ncafe,5").rows())
                .containsExactly("2 cafe €5 Changed");
        assertThat(clerk.paste(Clerk.projects(election), "name,cost\nBenches,9").problems())
                .singleElement()
                .asString()
                .contains("PB-02 or project PB-03");
    }

    @Test
    void oneFileServesSeveralBudgets() {
        Election election = fixtures.draftWith(0);
        Budget north = fixtures.addDistrict(election, "North");
        String cells = "name,cost,ward\nBridge,5,\nBench,6,north";
        assertThat(clerk.paste(Clerk.projects(election), cells).rows()).containsExactly("2 Bridge €5 New");
        assertThat(clerk.page.text("#notes")).contains("left out: 1");
        assertThat(clerk.paste(election.staffPath() + "/budgets/" + north.id() + "/import", cells)
                        .rows())
                .containsExactly("3 Bench €6 New");
        String taken = north.projects().get(0).reference();
        assertThat(clerk.paste(Clerk.projects(election), "id,name,cost\n" + taken + ",Bridge,5")
                        .problems())
                .singleElement()
                .asString()
                .contains("Row 2", "another budget");
    }

    @Test
    void everyTemplateReadsBack() throws IOException {
        Election election = fixtures.draft("takesPaper", true);
        for (String format : List.of("csv", "xlsx")) {
            Files.write(
                    file,
                    clerk.client
                            .get(Clerk.projects(election) + "/template?format=" + format)
                            .response()
                            .asByteArray());
            assertThat(clerk.send(Clerk.projects(election), file).page.text("#counts"))
                    .contains("0 new, 0 changed, 5 unchanged");
        }
        assertThat(clerk.paste(Clerk.roll(election), template(Clerk.roll(election)) + "7,Ann Lee,ann@example.org")
                        .rows())
                .containsExactly("2 7 Ann Lee ann@example.org New");
        fixtures.open(election);
        assertThat(clerk.paste(Clerk.paper(election), template(Clerk.paper(election)) + "2,Project 5,1\nblank")
                        .rows())
                .containsExactly("2 Project 2 › Project 5 › Project 1", "3 Blank");
    }

    @Test
    void aRollTakesNamesInTwoColumns() {
        Election election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        clerk.paste(Clerk.roll(election), "Surname;First name;Member number;Ward\nLee;Ann;007;NORTH\nRoe;Bo;8;");
        assertThat(clerk.rows()).containsExactly("2 007 Ann Lee North New", "3 8 Bo Roe New");
        assertThat(sql.exists("select from voter where election_id = ?", election.id()))
                .isFalse();
        assertThat(clerk.confirm().notice()).contains("2 new");
        assertThat(clerk.paste(Clerk.roll(election), "Nom;Prénom;Numéro\nLee;Ann;007")
                        .rows())
                .containsExactly("2 007 Ann Lee North Unchanged");
        assertThat(clerk.paste(Clerk.roll(election), "name\nAnn Lee").problems())
                .singleElement()
                .asString()
                .contains("Number");
        assertThat(clerk.paste(Clerk.roll(election), "id,name,ward\n1,A,South\n2,#N/A,\n3,C,\n3,D,")
                        .problems())
                .extracting(problem -> problem.substring(0, 5))
                .containsExactly("Row 2", "Row 3", "Row 5");
    }

    @Test
    void aRollThatWentWrongSinceItsPreviewSavesNothing() {
        Election election = fixtures.draft();
        clerk.paste(Clerk.roll(election), "id,email\n1,a@example.org\n2,b@example.org");
        fixtures.enrol(election, Fixtures.person(1, "9", "", "b@example.org", ""));
        assertThat(clerk.confirm().problems()).singleElement().asString().contains("Row 3", "someone else");
        assertThat(sql.number("select count(*) from voter where election_id = ?", election.id()))
                .isEqualTo(1);
    }

    @Test
    void theSamePaperCountsOnceUnlessItIsAnotherBundle() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        clerk.paste(Clerk.paper(election), "1st choice,2nd choice\n3,1\n2,");
        assertThat(clerk.confirm().page.error("label")).contains("Name the batch");
        assertThat(clerk.confirm("label", "Library").notice()).contains("Ballots in it: 2");
        clerk.paste(Clerk.paper(election), "Choice 1;Choice 2\nProject 2;\n3;1");
        assertThat(clerk.confirm("label", "School").page.error("otherBundle")).contains("entered already", "Library");
        assertThat(batches.reconcile(election).get(0).entered()).isEqualTo(2);
        assertThat(clerk.confirm("label", "library", "otherBundle", true).page.error("label"))
                .contains("entered already");
        assertThat(clerk.confirm("label", "School").notice()).contains("School");
        batches.complete(
                fixtures.organiser(), fixtures.close(election).id(), Fixtures.form("reason", "Nobody was checked in."));
        assertThat(fixtures.sealedRankings(fixtures.reload(election)))
                .containsExactlyInAnyOrder("3 1", "3 1", "2", "2");
    }

    @Test
    void paperWithTiesRepeatsOrTooManyRanksIsRefusedAndOddHeadingsCanBeMatched() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        clerk.paste(
                Clerk.paper(election), "Project 1,Project 2,Project 3,Project 4,Project 5\n1,1,,,\n1,2,3,4,\n,2,1,,");
        assertThat(clerk.problems())
                .satisfiesExactly(
                        tie -> assertThat(tie).contains("Row 2", "same rank"),
                        length -> assertThat(length).contains("Row 3", "4 projects"));
        assertThat(clerk.paste(Clerk.paper(election), "Best,Next\n4,4\n9,1\n2,1")
                        .problems())
                .singleElement()
                .asString()
                .contains("No column");
        assertThat(clerk.update("column.choice1", 0, "column.choice2", 1).problems())
                .satisfiesExactly(
                        twice -> assertThat(twice).contains("Row 2", "twice"),
                        unknown -> assertThat(unknown).contains("Row 3", "not a project"));
    }

    @Test
    void theFirstBallotOfAListWithoutHeadingsIsNotTakenForThem() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        for (String cells : List.of("3,1\n2,1", "Project 3,Project 1\nProject 2,Project 1")) {
            assertThat(clerk.paste(Clerk.paper(election), cells).problems()).isNotEmpty();
            assertThat(clerk.update("column.choice1", 0, "column.choice2", 1).rows())
                    .containsExactly("1 Project 3 › Project 1", "2 Project 2 › Project 1");
        }
    }

    @Test
    void aColumnOfPaperThatIsLeftUnmatchedIsNamed() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        clerk.paste(Clerk.paper(election), "3,1\n2,1").update("column.choice1", 0);
        assertThat(clerk.page.text("#notes")).contains("not read", "B");
    }

    private String template(String path) {
        return clerk.client.get(path + "/template?format=csv").response().asString();
    }
}
