package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uploads of paper ballots with ticks or points. */
@QuarkusTest
class MarkedPapersTest {
    @Inject
    Fixtures fixtures;

    private Clerk clerk;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
    }

    private String upload(String ballot) {
        Election election = fixtures.open(fixtures.draftWith(3, "ballot", ballot, "takesPaper", true));
        return Clerk.paper(election);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            approval | Write x where the voter ticked it | x,,1 | Project 1, Project 3
            knapsack | Write x where the voter ticked it | ,X,  | Project 2
            points   | Write the points                  | 3,,7 | Project 1: 3, Project 3: 7
            """)
    void thePageAndItsTemplateAreInTheBallotsOwnWords(String ballot, String words, String marks, String read) {
        String path = upload(ballot);
        assertThat(clerk.client.get(path).text("main")).contains(words).doesNotContain("each choice");
        String template =
                clerk.client.get(path + "/template?format=csv").response().asString();
        assertThat(clerk.paste(path, template + "1," + marks + "\n2,,,\nblank").rows())
                .containsExactly("2 " + read, "3 Blank", "4 Blank");
        assertThat(clerk.confirm("label", "Library").notice()).contains("Ballots in it: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            approval | #,Project 1,Project 2,Project 3/k1,,Project 2,Project 3/Total,0,1,1         | Project 2, Project 3
            approval | Tick [Project 1],Tick [Project 2],Tick [Project 3]/Yes,No,Yes               | Project 1, Project 3
            approval | Ballot,1,2,3/1,,1,                                                          | Project 2
            points   | Ballot,1,2,3/1,2,1,                                                         | Project 1: 2, Project 2: 1
            points   | Points for Project 1,Points for Project 2,Points for Project 3/7.00000,0,3 | Project 1: 7, Project 3: 3
            """)
    void aSheetIsReadAsForARecount(String ballot, String sheet, String read) {
        assertThat(clerk.paste(upload(ballot), sheet.replace('/', '\n')).rows()).containsExactly("2 " + read);
    }

    @Test
    void headingsThatAreNoProjectsAreMatchedByHandAndEachRowHasItsOwnProblem() {
        clerk.paste(upload("points"), "Swings,Trees,Project 3,Ballot\n4,6,,1\n9,2,,2\nx,,,3");
        assertThat(clerk.problems()).hasSize(2).allMatch(problem -> problem.startsWith("No column was found"));
        assertThat(clerk.update("column.project1", 1, "column.project2", 1).problems())
                .singleElement()
                .asString()
                .contains("2: Project 2");
        assertThat(clerk.update("column.project2", 0).problems())
                .satisfiesExactly(
                        many -> assertThat(many).contains("Row 3", "11 points"),
                        tick -> assertThat(tick).contains("Row 4", "whole number of points"));
        assertThat(clerk.rows()).containsExactly("2 Project 1: 6, Project 2: 4");
    }

    @Test
    void crossesAmongTicksArePointedOut() {
        clerk.paste(upload("approval"), "Project 1,Project 2,Project 3\n✓,x,");
        assertThat(clerk.page.text("#notes")).contains("If a cross means no");
    }

    @Test
    void thePagesAreAccessible() {
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(upload("approval"));
        Browsers.inspect(page, "paper-ticks-upload");
        Browsers.field(page, "Or paste cells").fill("Ballot,Project 1,Project 2,Project 3\n1,x,,x\nblank");
        Browsers.button(page, "Show a preview").click();
        Browsers.button(page, "Import 2 ballots").waitFor();
        Browsers.inspect(page, "paper-ticks-preview");
        page.context().close();
    }
}
