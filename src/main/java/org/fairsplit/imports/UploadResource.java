package org.fairsplit.imports;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The steps after the upload: progress, preview, import. */
@Path("/staff/elections/{electionId}/uploads/{uploadId}")
public class UploadResource {

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Uploads uploads;

    @Inject
    UploadRunner runner;

    @Inject
    WaySettings waySettings;

    @GET
    @Allow(Audience.DESK)
    public Response show(@RestPath long electionId, @RestPath long uploadId) {
        Upload upload = own(electionId, uploadId);
        Election election = elections.byId(electionId);
        return switch (upload.stage()) {
            case CHECKING, IMPORTING -> Responses.page(ImportTemplates.progress(election, upload));
            case STOPPED -> Responses.page(ImportTemplates.stopped(election, upload));
            case CHECKED -> {
                Preview preview = PreviewWords.of(Objects.requireNonNull(upload.preview()));
                Form form = upload.choices().shownWith(preview);
                preview.wardQuestions().stream()
                        .flatMap(question -> Stream.ofNullable(question.error()))
                        .forEach(error -> form.reject(error.field(), error.message()));
                preview.errors().forEach(error -> form.reject(error.field(), error.message()));
                yield Responses.page(previewPage(election, upload, preview, form));
            }
            case IMPORTED -> {
                visit.notice(upload.message());
                yield Responses.redirect(upload.subject().homePath(election, upload.budgetId()));
            }
        };
    }

    /** Only what was previewed is imported: a form that is stale, or that changes the reading, gets a new preview. */
    @POST
    @Allow(Audience.DESK)
    public Response proceed(@RestPath long electionId, @RestPath long uploadId) {
        Upload upload = own(electionId, uploadId);
        Form form = visit.form();
        Preview preview = upload.preview();
        if (!form.value("run").equals(String.valueOf(upload.run()))) {
            return Responses.redirect(upload.path());
        }
        Choices choices = preview == null ? upload.choices() : upload.choices().updatedFrom(form, preview);
        if (preview != null && form.failed()) {
            form.fillFrom(upload.choices().shownWith(preview));
            return Responses.page(422, previewPage(elections.byId(electionId), upload, PreviewWords.of(preview), form));
        }
        boolean asPreviewed = upload.stage() == Upload.Stage.CHECKED
                && preview != null
                && preview.ready()
                && upload.choices().readsAlike(form, preview);
        if (form.checked("import") && !asPreviewed) {
            visit.warn(Words.say("importPreview.readOtherwise"));
        }
        if (uploads.begin(
                upload,
                form.checked("import") && asPreviewed ? Upload.Stage.IMPORTING : Upload.Stage.CHECKING,
                upload.subject() == Subject.VOTERS ? followOffer(electionId, choices) : choices)) {
            runner.start(staff.person(), electionId, uploadId);
        }
        return Responses.redirect(upload.path());
    }

    @POST
    @Path("discard")
    @Allow(Audience.DESK)
    public Response discard(@RestPath long electionId, @RestPath long uploadId) {
        Upload upload = own(electionId, uploadId);
        if (!uploads.discard(upload)) {
            return Responses.redirect(upload.path());
        }
        visit.notice(Words.say("upload.discarded"));
        return Responses.redirect(upload.startPath(elections.byId(electionId)));
    }

    private static TemplateInstance previewPage(Election election, Upload upload, Preview worded, Form form) {
        List<Preview.Option> encodings =
                new ArrayList<>(List.of(new Preview.Option("", Words.say("importColumns.findEncoding"))));
        ReadOptions.codePageRegions()
                .forEach((name, region) -> encodings.add(new Preview.Option(name, Words.say(region))));
        return ImportTemplates.preview(
                election,
                upload,
                worded,
                PreviewWords.amountColumns(Objects.requireNonNull(upload.preview())),
                encodings,
                form);
    }

    private Choices followOffer(long electionId, Choices choices) {
        return BirthDateOffer.follow(choices, command -> {
            try {
                waySettings.change(staff.person(), electionId, command, new Validation());
                visit.notice(Words.say("importRoll.datesOn"));
            } catch (Refusal refusal) {
                visit.warn(Words.say(refusal.reason()));
            }
        });
    }

    private Upload own(long electionId, long uploadId) {
        return uploads.find(staff.person(), electionId, uploadId)
                .filter(upload -> upload.subject().paper() || staff.organises())
                .orElseThrow(() -> new Refusal(404, Message.of("upload.gone")));
    }
}
