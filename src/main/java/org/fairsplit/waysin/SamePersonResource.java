package org.fairsplit.waysin;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.voters.Roll;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Where an organiser looks on the roll for someone who registered. Searches are posted, so no name is in an address. */
@Path("/staff/elections/{electionId}/same-person/{registrationId}")
class SamePersonResource {
    private static final int MOST_SHOWN = 20;

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Registrations registrations;

    @Inject
    Roll roll;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId, @RestPath long registrationId) {
        return page(electionId, registrationId, new Form());
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response searchOrAnswer(@RestPath long electionId, @RestPath long registrationId) {
        Form form = visit.form();
        if (!form.value("voterId").matches("[0-9]{1,18}")) {
            return page(electionId, registrationId, form);
        }
        registrations.recognise(staff.person(), electionId, registrationId, Long.parseLong(form.value("voterId")));
        visit.notice(Words.say("registering.recognised"));
        return Responses.redirect(elections.byId(electionId).staffPath() + "/registrations");
    }

    private Response page(long electionId, long registrationId, Form form) {
        Election election = elections.byId(electionId);
        Registrations.Waiting waiting = registrations.one(electionId, registrationId);
        String typed = form.optional("search", 200);
        audit.record(electionId, staff.person().email(), "voter-looked-up", "");
        List<Roll.Person> found = (typed.isEmpty() ? searchesFor(waiting) : List.of(typed))
                .stream()
                        .flatMap(search -> roll.search(election, search).stream())
                        .filter(person -> !person.name().isEmpty())
                        .distinct()
                        .limit(MOST_SHOWN)
                        .toList();
        return Responses.page(WaysInTemplates.samePerson(election, waiting, found, form));
    }

    /** The address, the whole name, and then its last and its first word. */
    private static List<String> searchesFor(Registrations.Waiting waiting) {
        String[] words = waiting.name().split("\\h+");
        return List.of(waiting.email(), waiting.name(), words[words.length - 1], words[0]);
    }
}
