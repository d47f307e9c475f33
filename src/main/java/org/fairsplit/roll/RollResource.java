package org.fairsplit.roll;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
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
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Sheets;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The roll's pages. Searches are posted, so that no name ends up in an address. */
@Path("/staff/elections/{electionId}/roll")
public class RollResource {
    private static final int PAGE_SIZE = 50;

    @CheckedTemplate(basePath = "roll")
    static class Templates {
        static native TemplateInstance list(
                Election election, Form form, List<Roll.Person> people, @Nullable Long next);

        static native TemplateInstance person(Election election, Ways ways, Form form, boolean known);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    RollEditing editing;

    @Inject
    RollExport export;

    @Inject
    WaySettings waySettings;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response list(@RestPath long electionId, @RestQuery long after) {
        List<Roll.Person> people = roll.list(electionId, after, PAGE_SIZE + 1);
        Long next =
                people.size() > PAGE_SIZE ? people.get(PAGE_SIZE - 1).voter().id() : null;
        return Responses.page(Templates.list(
                elections.byId(electionId),
                new Form(),
                people.stream().limit(PAGE_SIZE).toList(),
                next));
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response search(@RestPath long electionId) {
        Form form = visit.form();
        if (form.value("search").isEmpty()) {
            return list(electionId, 0);
        }
        Election election = elections.byId(electionId);
        audit.record(electionId, staff.person().email(), "voter-looked-up", "");
        List<Roll.Person> found = roll.search(election, form.optional("search", 200));
        return Responses.page(Templates.list(
                election,
                form,
                found.stream().filter(person -> !person.name().isEmpty()).toList(),
                null));
    }

    @GET
    @Path("export")
    @Allow(Audience.ORGANISERS)
    public Response export(@RestPath long electionId, @RestQuery @Nullable String format) {
        Election election = elections.byId(electionId);
        audit.record(electionId, staff.person().email(), "roll-exported", "");
        return Sheets.download(election.slug() + "-roll", format, sheet -> export.write(election, sheet));
    }

    @GET
    @Path("new")
    @Allow(Audience.DESK)
    public Response newPerson(@RestPath long electionId) {
        return Responses.page(page(electionId, new Form(), false));
    }

    @POST
    @Path("new")
    @Allow(Audience.DESK)
    public Response add(@RestPath long electionId) {
        Form form = visit.form();
        return Responses.submit(
                () -> toDesk(
                        electionId,
                        editing.add(staff.person(), electionId, changeOf(electionId, form), form.validation()),
                        Words.say("roll.added")),
                () -> page(electionId, form, false));
    }

    @GET
    @Path("{voterId}")
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId, @RestPath long voterId) {
        Roll.Person person = roll.person(electionId, voterId);
        boolean named = !new Identifiers(person.reference(), person.name(), "")
                .nameKey()
                .isEmpty();
        return Responses.page(page(
                electionId,
                Form.of(
                        "reference",
                        person.reference(),
                        "name",
                        named ? person.name() : "",
                        "email",
                        person.email(),
                        "district",
                        person.voter().district()),
                true));
    }

    @POST
    @Path("{voterId}")
    @Allow(Audience.ORGANISERS)
    public Response correct(@RestPath long electionId, @RestPath long voterId) {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    editing.correct(staff.person(), electionId, voterId, changeOf(electionId, form), form.validation());
                    return toDesk(electionId, voterId, Words.say("roll.corrected"));
                },
                () -> page(electionId, form, true));
    }

    private RollEditing.Change changeOf(long electionId, Form form) {
        if (!form.has("district")
                && visit.path().endsWith("/new")
                && !elections.byId(electionId).districts().isEmpty()) {
            form.validation().reject("district", "voter.chooseDistrict");
        }
        return new RollEditing.Change(
                form.sent("reference"),
                form.sent("name"),
                form.sent("email"),
                form.sent("district"),
                form.sent("secondFact"),
                form.checked("differentPerson"));
    }

    private Response toDesk(long electionId, long voterId, String notice) {
        visit.notice(notice);
        return Responses.redirect(elections.byId(electionId).staffPath() + "/desk/voters/" + voterId);
    }

    private TemplateInstance page(long electionId, Form form, boolean known) {
        Election election = elections.byId(electionId);
        if (!election.beforeClose()) {
            throw Refusal.because("voter.over");
        }
        return Templates.person(election, waySettings.of(election), form, known);
    }
}
