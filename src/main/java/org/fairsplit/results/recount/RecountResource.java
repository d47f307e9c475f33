package org.fairsplit.results.recount;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.conditions.ConditionForms;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** The upload of a file of ballots. What the reader cannot tell from the file, the page asks. */
@Path("/staff/recounts")
public class RecountResource {
    public record Question(String field, String text, List<AmbiguityException.Choice> choices) {}

    @CheckedTemplate(basePath = "results")
    static class Templates {
        /** {@code answers} names the fields that hold the answers to earlier questions. */
        static native TemplateInstance recount(Form form, @Nullable Question question, List<String> answers);
    }

    @Inject
    Recounts recounts;

    @Inject
    CurrentStaff staff;

    @Inject
    Visit visit;

    @GET
    @Allow(Audience.CREATORS)
    public Response form() {
        return Responses.page(page(new Form().set("minimumPercent", ConditionForms.PROPOSED_PERCENT), null));
    }

    @POST
    @Allow(Audience.CREATORS)
    public Response upload() {
        Form form = visit.form();
        try {
            return Responses.submit(
                    () -> Responses.redirect(create(form).staffPath() + "/results"), () -> page(form, null));
        } catch (AmbiguityException unclear) {
            var question = new Question(field(unclear.topic()), unclear.question(), unclear.choices());
            form.reject(question.field(), String.valueOf(unclear.getMessage()));
            return Responses.page(422, page(form, question));
        } catch (FormatException unreadable) {
            form.reject("file", String.valueOf(unreadable.getMessage()));
            // The next file may be another, which the old answers would misread.
            Arrays.stream(Topic.values()).forEach(topic -> form.set(field(topic), ""));
            return Responses.page(422, page(form, null));
        }
    }

    private Election create(Form form) {
        Form.Upload upload = form.upload("file").orElseThrow(() -> form.refuse("file", "Choose a file of ballots."));
        ReadOptions options = ReadOptions.DEFAULTS
                .withBudget(form.value("budget"))
                .withProjects(form.upload("projects").map(Form.Upload::file).orElse(null));
        try {
            options = options.withCurrency(form.value("currency"));
        } catch (FormatException unknown) {
            throw form.refuse("currency", String.valueOf(unknown.getMessage()));
        }
        for (Topic topic : Topic.values()) {
            options = options.withAnswer(topic, form.value(field(topic)));
        }
        return recounts.create(staff.person(), ElectionFiles.read(upload.file(), options), upload.name(), form);
    }

    private static TemplateInstance page(Form form, @Nullable Question question) {
        return Templates.recount(
                form,
                question,
                Arrays.stream(Topic.values())
                        .map(RecountResource::field)
                        .filter(field ->
                                !form.value(field).isEmpty() && (question == null || !field.equals(question.field())))
                        .toList());
    }

    private static String field(Topic topic) {
        return topic.flag().substring("--".length());
    }
}
