package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Words;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Sheets;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The organiser's page for invitations and reminders. Observers get its figures, but no names. */
@Path("/staff/elections/{electionId}/mail")
public class MailResource {
    private static final String SAMPLE_CODE = "TEST-TEST-TEST";

    @CheckedTemplate(basePath = "mail")
    static class Templates {
        static native TemplateInstance mail(
                Election election,
                String pace,
                boolean configured,
                MailProgress progress,
                List<MailReport.Failure> failures,
                @Nullable String problem);

        static native TemplateInstance words(Election election, Form form);

        static native TemplateInstance result(
                Election election,
                boolean configured,
                MailProgress progress,
                long subscribed,
                MailReport.@Nullable ResultMail sent);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Mailings mailings;

    @Inject
    MailReport report;

    @Inject
    Smtp smtp;

    @Inject
    MailForecast forecast;

    @Inject
    Letters letters;

    @Inject
    OwnWords ownWords;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId) {
        return Responses.page(page(elections.byId(electionId), null));
    }

    @GET
    @Path("failures")
    @Allow(Audience.ORGANISERS)
    public Response failures(@RestPath long electionId, @RestQuery @Nullable String format) {
        String name = elections.byId(electionId).slug() + "-undelivered";
        audit.record(electionId, staff.person().email(), "mail-failures-exported", "");
        return Sheets.download(name, format, sheet -> report.exportFailures(electionId, sheet::row));
    }

    @POST
    @Path("invitations")
    @Allow(Audience.ORGANISERS)
    public Response invite(@RestPath long electionId) {
        int count = mailings.inviteNewcomers(staff.person(), electionId);
        return done(electionId, "/mail", count == 0 ? "mailing.allInvited" : "mailing.inviting");
    }

    @POST
    @Path("reminders")
    @Allow(Audience.ORGANISERS)
    public Response remind(@RestPath long electionId) {
        mailings.remind(staff.person(), electionId, visit.form().checked("partial"));
        return done(electionId, "/mail", "mailing.reminding");
    }

    @GET
    @Path("words")
    @Allow(Audience.ORGANISERS)
    public Response words(@RestPath long electionId) {
        var saved = new FieldValues();
        Map<MailKind, LocalText> words = MailWords.of(electionId);
        OwnWords.KINDS.forEach((field, kind) -> saved.with(field, words.getOrDefault(kind, LocalText.EMPTY)));
        return Responses.page(Templates.words(elections.byId(electionId), new Form().setAll(saved.asMap())));
    }

    @POST
    @Path("words")
    @Allow(Audience.ORGANISERS)
    public Response saveWords(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    ownWords.change(
                            staff.person(),
                            electionId,
                            field -> TextCommand.ofFields(field, form::sent),
                            form.validation());
                    return done(electionId, election.beforeClose() ? "/mail" : "/mail/result", "mailing.wordsSaved");
                },
                () -> Templates.words(election, form));
    }

    @GET
    @Path("result")
    @Allow(Audience.ORGANISERS)
    public Response result(@RestPath long electionId) {
        MailProgress progress = report.progress(electionId);
        return Responses.page(Templates.result(
                elections.byId(electionId),
                smtp.configured(),
                progress,
                progress.subscribed(),
                report.resultMail(electionId).orElse(null)));
    }

    @POST
    @Path("result")
    @Allow(Audience.ORGANISERS)
    public Response mailResult(@RestPath long electionId) {
        mailings.mailResult(staff.person(), electionId);
        return done(electionId, "/mail/result", "mailing.resultOnItsWay");
    }

    @POST
    @Path("retry")
    @Allow(Audience.ORGANISERS)
    public Response retry(@RestPath long electionId) {
        int count = mailings.retry(staff.person(), electionId);
        return done(electionId, "/mail", count == 0 ? "mailing.nothingToRetry" : "mailing.retrying");
    }

    @POST
    @Path("voters/{voterId}")
    @Allow(Audience.DESK)
    public Response sendAgain(@RestPath long electionId, @RestPath long voterId) {
        mailings.sendAgain(staff.person(), electionId, voterId);
        return done(electionId, "/desk", "mailing.sentAgain");
    }

    /** Past the queue, so that the mail server's answer can be shown at once. */
    @POST
    @Path("test")
    @Allow(Audience.ORGANISERS)
    public Response test(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Staff me = staff.person();
        try (SmtpConnection connection = smtp.connect()) {
            connection.send(letters.write(
                    election,
                    election.state().sealed() ? MailKind.RESULT : MailKind.INVITATION,
                    election.language(),
                    new Roll.Person(new Voter(0, ""), "", me.name(), me.email(), false),
                    SAMPLE_CODE));
        } catch (Undelivered failure) {
            return Responses.page(409, page(election, Words.say("mailing.testFailed", failure.reason())));
        }
        audit.record(electionId, me.email(), "test-mail-sent", "");
        return done(electionId, election.state().sealed() ? "/mail/result" : "/mail", "mailing.testSent", me.email());
    }

    private Response done(long electionId, String page, String noticeKey, Object... arguments) {
        visit.notice(Words.say(noticeKey, arguments));
        return Responses.redirect(elections.byId(electionId).staffPath() + page);
    }

    private TemplateInstance page(Election election, @Nullable String problem) {
        return Templates.mail(
                election,
                forecast.pace(election),
                smtp.configured(),
                report.progress(election.id()),
                staff.organises() ? report.firstFailures(election.id()) : List.of(),
                problem);
    }
}
