package org.fairsplit.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SurveyTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    ElectionCopies copies;

    @Inject
    Surveys surveys;

    @Inject
    Sql sql;

    @Test
    void answersAreCountedOnceShownOnlyAfterTheCloseAndLeaveNoRowOfTheirOwn() {
        Election draft = fixtures.draft();
        Page page = journeys.organiser();
        page.navigate(draft.staffPath() + "/voters");
        link(page, "Ask who took part").click();
        field(page, "Questions").fill("How old are you?\nUnder 30\n30 or over\n\nDo you rent?\n- Yes\n- No");
        Browsers.inspect(page, "survey-questions");
        button(page, "Save the questions").click();
        page.getByText("voters are asked: 2").waitFor();
        page.context().close();
        List<String> codes = fixtures.codes(draft, 7);
        Election election = fixtures.open(draft);
        String path = election.path() + "/who-took-part";

        for (String code : codes.subList(1, 7)) {
            Client voter = Fixtures.voter(election, code);
            String ticket = voter.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1")
                    .value("ticket");
            for (int again = 0; again < 2; again++) {
                voter.post(path, "ticket", ticket, "question0", 1, "question1", 99)
                        .expect(200);
            }
            assertThat(voter.get(Fixtures.ballotPath(election) + "/receipt")
                            .html()
                            .select("#survey"))
                    .isEmpty();
        }
        assertThat(new Client().post(path, "ticket", "forged", "question0", 1).text())
                .doesNotContain("added to the totals");
        Page phone = Browsers.phone();
        phone.navigate(election.path() + "/vote#" + codes.get(0));
        button(phone, "Continue").click();
        Journeys.castFor(phone, 2);
        phone.getByLabel("Under 30").check();
        Browsers.inspect(phone, "survey");
        button(phone, "Send my answers").click();
        phone.getByText("added to the totals").waitFor();

        new Client().get(path).expect(404);
        journeys.api(404, "GET", election, "/survey/totals", "");
        journeys.api(409, "PUT", election, "/survey", "{'questions': []}");
        fixtures.close(election);
        phone.navigate(election.path());
        link(phone, "Who took part").click();
        assertThat(phone.locator("dd").allInnerTexts())
                .containsExactly("Fewer than 5", "6", "Fewer than 5", "Fewer than 5");
        Browsers.inspect(phone, "survey-totals");
        phone.context().close();
        assertThat(journeys.api(200, "GET", election, "/survey/totals", "").getList("[0].answers.chosen"))
                .containsExactly(null, 6);
        assertThat(sql.exists("select from survey_taken where election_id = ?", election.id()))
                .isFalse();
        assertThat(sql.number(
                        "select count(distinct xmin::text) from survey_answer where election_id = ?", election.id()))
                .as("all rows are written together")
                .isEqualTo(1);

        long copy = copies.copy(fixtures.organiser(), election.id(), Fixtures.form("title", "Next year"));
        assertThat(surveys.questions(copy)).isEqualTo(surveys.questions(election.id()));
        assertThat(sql.number("select sum(chosen) from survey_answer where election_id = ?", copy))
                .isZero();
    }

    @Test
    void aTranslationHasToMatchItsQuestions() {
        Election draft = fixtures.draft();
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = draft.staffPath() + "/survey";
        assertThat(organiser.post(path, "questions", "Age?\nYoung").expect(422).error("questions"))
                .contains("from 2 to");
        assertThat(organiser
                        .post(path, "questions", "Age?\nYoung\nOld", "questions.es", "¿Edad?\nJoven")
                        .expect(422)
                        .error("questions.es"))
                .contains("as many");
        organiser
                .post(path, "questions", "Age?\r\nYoung\r\nOld", "questions.es", "¿Edad?\nJoven\nMayor")
                .expect(200);
        assertThat(journeys.api(200, "GET", draft, "/survey", "").getString("questions[0].answers[1].translations.es"))
                .isEqualTo("Mayor");
    }
}
