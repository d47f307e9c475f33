package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.mail.MailKind;
import org.fairsplit.mail.MailProgress;
import org.fairsplit.mail.MailReport;
import org.fairsplit.mail.Mailings;
import org.fairsplit.mail.OwnWords;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Mail")
@Produces(MediaType.APPLICATION_JSON)
public class MailApi {
    @Schema(description = "Your own words in each kind of mail, as plain text.")
    public record MailWords(
            @Nullable Translated invitation,
            @Nullable Translated reminder,
            @Nullable Translated result) implements Body {}

    public record Reminders(
            @Schema(description = "Also those who have voted on only some of their budgets.") @Nullable
            Boolean partial) implements Body {}

    @Schema(description = "Numbers of people, without those who were struck off.")
    public record MailFigures(
            long addressed,
            long invited,
            long invitationsFailed,

            @Schema(description = "Mail of any kind that has yet to go.")
            long waiting,

            @Schema(description = "In the latest round.") long remindersSent,

            @Schema(description = "They get no reminders and no result.")
            long optedOut) {}

    @Inject
    MailReport report;

    @Inject
    CurrentStaff staff;

    @Inject
    Mailings mailings;

    @Inject
    OwnWords words;

    @GET
    @Path("{electionId}/mail")
    @Allow(Audience.READERS)
    @Operation(summary = "See how far the mail has got")
    public MailFigures readMailFigures(@RestPath long electionId) {
        MailProgress mail = report.progress(electionId);
        return new MailFigures(
                mail.addressed(),
                mail.invited(),
                mail.invitations().failed(),
                mail.waiting(),
                mail.remindersSent(),
                mail.optedOut());
    }

    @PATCH
    @Path("{electionId}/mail/words")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Change your own words in mails",
            description = "It answers with all of them, so an empty object reads them.")
    public MailWords changeMailWords(@RestPath long electionId, MailWords request) {
        Map<String, TextCommand> byField = Map.of(
                "invitation",
                Translated.command(request.invitation()),
                "reminder",
                Translated.command(request.reminder()),
                "result",
                Translated.command(request.result()));
        words.change(
                staff.person(),
                electionId,
                field -> byField.getOrDefault(field, TextCommand.UNCHANGED),
                new Validation());
        return new MailWords(
                Translated.of(words.of(electionId, MailKind.INVITATION)),
                Translated.of(words.of(electionId, MailKind.REMINDER)),
                Translated.of(words.of(electionId, MailKind.RESULT)));
    }

    @POST
    @Path("{electionId}/mail/reminders")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Remind those who have not voted", description = "At most once an hour.")
    public void sendReminders(@RestPath long electionId, Reminders request) {
        mailings.remind(staff.person(), electionId, Boolean.TRUE.equals(request.partial()));
    }

    @POST
    @Path("{electionId}/mail/result")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Mail the published result to everyone with an address",
            description = "Once, and not to those who opted out.")
    public void mailResult(@RestPath long electionId) {
        mailings.mailResult(staff.person(), electionId);
    }
}
