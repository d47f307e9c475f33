package org.fairsplit.results.recount;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.formats.rankings.Layout;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The upload of a file of ballots, and the preview in which its reading is checked and corrected before it is counted. */
@Path("/staff/recounts")
public class RecountResource {
    public record Question(String field, String text, List<AmbiguityException.Choice> choices) {}

    @CheckedTemplate(basePath = "results", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance recount(Form form);

        /** {@code answers} names the fields that hold the answers to earlier questions. */
        static native TemplateInstance recountPreview(
                String path,
                String fileName,
                String projectsName,
                RecountReading reading,
                String marks,
                @Nullable AsHeld own,
                List<Layout.Kind> kinds,
                List<String> answers,
                Form form);
    }

    private static final String LAYOUT = RecountReading.field(Topic.LAYOUT);
    private static final Set<Topic> WITH_A_FIELD = Set.of(Topic.HEADER_ROW, Topic.COUNT_COLUMN, Topic.COST_COLUMN);

    @Inject
    Recounts recounts;

    @Inject
    RecountDrafts drafts;

    @Inject
    CurrentStaff staff;

    @Inject
    Visit visit;

    @GET
    @Allow(Audience.CREATORS)
    public Response form() {
        return Responses.page(Templates.recount(new Form()));
    }

    /** The page always asks for a preview. A script that does not is counted at once, unless there is a question. */
    @POST
    @Allow(Audience.CREATORS)
    public Response upload() {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    Form.Upload upload = form.upload("file")
                            .orElseThrow(() -> form.validation()
                                    .reject("file", "recounting.noFile")
                                    .refusal());
                    try {
                        return form.checked("preview")
                                ? Responses.redirect(drafts.store(staff.person(), upload, form)
                                        .path())
                                : countAtOnce(upload, form);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                () -> Templates.recount(form));
    }

    @GET
    @Path("{draftId}")
    @Allow(Audience.CREATORS)
    public Response preview(@RestPath long draftId) throws IOException {
        RecountDrafts.Draft draft = drafts.find(staff.person(), draftId);
        var form = new Form().setAll(draft.choices());
        return Responses.page(page(draft, read(draft, form), form));
    }

    /** Only what was shown is counted: a form that changes the reading gets a new preview. */
    @POST
    @Path("{draftId}")
    @Allow(Audience.CREATORS)
    public Response proceed(@RestPath long draftId) throws IOException {
        RecountDrafts.Draft draft = drafts.find(staff.person(), draftId);
        Form form = visit.form();
        applyCorrections(form);
        boolean asShown = form.upload("projects").isEmpty()
                && !form.checked("removeProjects")
                && RecountReading.fields().stream()
                        .allMatch(field -> form.value(field)
                                .equals(draft.choices().getOrDefault(field, "").strip()));
        if (!form.checked("count") || !asShown) {
            if (form.checked("count")) {
                visit.warn(Words.say("recounting.readingChanged"));
            }
            drafts.update(draft, form);
            return Responses.redirect(draft.path());
        }
        RecountReading reading = read(draft, form);
        ElectionFile file = reading.file();
        if (file == null) {
            return Responses.page(422, page(draft, reading, form));
        }
        return Responses.submit(
                () -> toResult(recounts.createFrom(
                        staff.person(), draft, file, RecountCommand.read(form, file), form.validation())),
                () -> page(draft, reading, form));
    }

    @POST
    @Path("{draftId}/discard")
    @Allow(Audience.CREATORS)
    public Response discard(@RestPath long draftId) {
        drafts.delete(drafts.find(staff.person(), draftId));
        visit.notice(Words.say("recounting.discarded"));
        return Responses.redirect("/staff/recounts");
    }

    private Response countAtOnce(Form.Upload upload, Form form) throws IOException {
        try {
            ReadOptions options = RecountReading.options(
                    form, form.upload("projects").map(Form.Upload::file).orElse(null));
            ElectionFile file = ElectionFiles.read(upload.file(), options);
            return toResult(recounts.create(
                    staff.person(), file, upload.name(), RecountCommand.read(form, file), form.validation()));
        } catch (AmbiguityException unclear) {
            RecountDrafts.Draft draft = drafts.store(staff.person(), upload, form);
            return Responses.page(422, page(draft, read(draft, form), form));
        } catch (FormatException unreadable) {
            throw form.validation().reject("file", unreadable.problem()).refusal();
        }
    }

    /** The fields "kind" and "columns" show the layout that was found, and are an answer only once they are changed. */
    private static void applyCorrections(Form form) {
        String chosen = form.value("kind").isEmpty() ? "" : form.value("kind") + ":" + form.value("columns");
        if (form.has("kind") && !chosen.equals(form.value("shownLayout"))) {
            form.set(LAYOUT, chosen);
        }
        if (form.checked("forgetAnswers")) {
            Stream.of(Topic.values()).forEach(topic -> form.set(RecountReading.field(topic), ""));
        }
    }

    private RecountReading read(RecountDrafts.Draft draft, Form form) throws IOException {
        try (RecountDrafts.Copies files = drafts.copy(draft)) {
            return RecountReading.of(files.ballots(), files.projects(), form);
        }
    }

    private static TemplateInstance page(RecountDrafts.Draft draft, RecountReading reading, Form form) {
        Layout found = reading.sheet() == null ? null : reading.sheet().layout();
        String[] layout = (found != null ? found.text() : form.value(LAYOUT)).split(":", 2);
        String columns = layout.length > 1 ? layout[1] : "";
        form.set("kind", layout[0])
                .set("columns", columns)
                .set("shownLayout", layout[0].isEmpty() ? "" : layout[0] + ":" + columns);
        Question open = reading.question();
        List<String> answers = Stream.of(Topic.values())
                .filter(topic -> !WITH_A_FIELD.contains(topic))
                .map(RecountReading::field)
                .filter(field -> !form.value(field).isEmpty() && (open == null || !field.equals(open.field())))
                .toList();
        return Templates.recountPreview(
                draft.path(),
                draft.fileName(),
                draft.projectsName(),
                reading,
                reading.marks(),
                reading.ownCount(),
                List.of(Layout.Kind.values()),
                answers,
                form);
    }

    private static Response toResult(Election recount) {
        return Responses.redirect(recount.staffPath() + "/results");
    }
}
