package org.fairsplit.imports;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.Limits;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Sheets;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** The first step of every import: a template to download, and a file or cells to send. The budget is 0 for a list that is for the whole election. */
@ApplicationScoped
class StartPages {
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

    Response show(Subject subject, long electionId, long budgetId) {
        return Responses.page(page(subject, election(subject, electionId, budgetId), budgetId, new Form()));
    }

    Response template(Subject subject, long electionId, long budgetId, @Nullable String format) {
        // The projects' template is also their download, which is wanted long after the list can change.
        Election election =
                subject == Subject.PROJECTS ? elections.byId(electionId) : election(subject, electionId, budgetId);
        Importer importer = runner.importer(subject);
        return Sheets.download(
                election.slug() + "-" + subject.name().toLowerCase(Locale.ROOT),
                format,
                sheet -> importer.writeTemplate(election, budgetId, sheet));
    }

    Response receive(Subject subject, long electionId, long budgetId) {
        Election election = election(subject, electionId, budgetId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    long id = store(subject, electionId, budgetId, form);
                    runner.start(staff.person(), electionId, id);
                    return Responses.redirect(election.staffPath() + "/uploads/" + id);
                },
                () -> page(subject, election, budgetId, form));
    }

    private long store(Subject subject, long electionId, long budgetId, Form form) {
        Form.Upload file = form.upload("file").orElse(null);
        if ((file == null) == form.value("cells").isEmpty()) {
            throw form.validation()
                    .reject("file", file == null ? "importStart.nothingSent" : "importStart.bothSent")
                    .refusal();
        }
        // The byte-order mark settles the encoding of pasted cells.
        try (InputStream content = file == null
                ? new ByteArrayInputStream(("\uFEFF" + form.raw("cells")).getBytes(StandardCharsets.UTF_8))
                : Files.newInputStream(file.file())) {
            return uploads.store(
                    staff.person(), subject, electionId, budgetId, file == null ? "" : file.name(), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Election election(Subject subject, long electionId, long budgetId) {
        Election election = elections.byId(electionId);
        if (budgetId != 0 || subject.paper()) {
            election.budget(budgetId);
        }
        subject.requirePossible(election);
        return election;
    }

    private TemplateInstance page(Subject subject, Election election, long budgetId, Form form) {
        return ImportTemplates.start(
                election,
                subject,
                budgetId == 0 ? null : election.budget(budgetId),
                Limits.BYTES >> 20,
                uploads.waiting(staff.person(), subject, election.id(), budgetId),
                form);
    }
}
