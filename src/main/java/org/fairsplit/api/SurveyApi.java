package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Elections;
import org.fairsplit.language.LocalText;
import org.fairsplit.survey.Question;
import org.fairsplit.survey.Surveys;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Survey")
@Produces(MediaType.APPLICATION_JSON)
public class SurveyApi {
    public record SurveyQuestion(
            @Nullable Translated question, @Nullable List<Translated> answers) {}

    public record Survey(
            @Schema(required = true, description = "Empty for no survey.") @Nullable
            List<@Nullable SurveyQuestion> questions)
            implements Body {}

    public record AnswerTotal(
            String answer,

            @Schema(description = "Null if fewer than five chose it.", nullable = true) @Nullable
            Long chosen) {}

    public record QuestionTotals(String question, List<AnswerTotal> answers) {}

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Surveys surveys;

    @GET
    @Path("{electionId}/survey")
    @Allow(Audience.READERS)
    @Operation(summary = "Read the survey’s questions")
    public Survey readSurvey(@RestPath long electionId) {
        List<@Nullable SurveyQuestion> questions = new ArrayList<>();
        surveys.questions(electionId)
                .forEach(question -> questions.add(new SurveyQuestion(
                        Translated.of(question.text()),
                        question.answers().stream().map(Translated::of).toList())));
        return new Survey(questions);
    }

    @PUT
    @Path("{electionId}/survey")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Replace the survey’s questions, before opening")
    public Survey replaceSurvey(@RestPath long electionId, Survey request) {
        if (request.questions() == null) {
            throw StrictJson.invalid("questions", "Send an array.");
        }
        List<Question> questions = new ArrayList<>();
        for (SurveyQuestion question : request.questions()) {
            if (question == null || question.answers() == null) {
                throw StrictJson.invalid(
                        "questions[" + questions.size() + "]", "Send an object with a question and its answers.");
            }
            questions.add(new Question(
                    text(question.question()),
                    question.answers().stream().map(SurveyApi::text).toList()));
        }
        surveys.change(staff.person(), electionId, questions, new Validation());
        return readSurvey(electionId);
    }

    @GET
    @Path("{electionId}/survey/totals")
    @Allow(Audience.TEAM)
    @Operation(summary = "Read the survey’s totals", description = "Not found until voting has closed.")
    public List<QuestionTotals> readSurveyTotals(@RestPath long electionId) {
        return surveys.totals(elections.byId(electionId)).stream()
                .map(totals -> new QuestionTotals(
                        totals.question().main(),
                        totals.answers().stream()
                                .map(total -> new AnswerTotal(total.answer().main(), total.chosen()))
                                .toList()))
                .toList();
    }

    /** The service checks the lengths. */
    private static LocalText text(@Nullable Translated given) {
        return Translated.command(given).applyTo(LocalText.EMPTY, "questions", Integer.MAX_VALUE, new Validation());
    }
}
