package org.fairsplit.survey;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Where an organiser writes the survey's questions. */
@Path("/staff/elections/{electionId}/survey")
public class QuestionsResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Surveys surveys;

    @GET
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(SurveyTemplates.questions(
                election, surveys.hasTotals(election), QuestionsText.write(surveys.questions(electionId))));
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    List<Question> questions = QuestionsText.read(form);
                    surveys.change(staff.person(), electionId, questions, form.validation());
                    visit.notice(Words.say("survey.saved", questions.size()));
                    return Responses.redirect(election.staffPath() + "/survey");
                },
                () -> SurveyTemplates.questions(election, false, form));
    }
}
