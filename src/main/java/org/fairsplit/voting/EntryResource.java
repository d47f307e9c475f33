package org.fairsplit.voting;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where a voter comes in with a code, sees their budgets, and leaves. */
@Path("/e/{slug}/vote")
public class EntryResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    CodeField codeField;

    @Inject
    VoterSession session;

    @Inject
    BallotBox box;

    @GET
    @Allow(Audience.ANYONE)
    public Response start(@RestPath String slug, @RestQuery @Nullable String after) {
        Election election = elections.bySlug(slug);
        Optional<Voter> voter = session.voter(election).filter(unused -> election.accepting());
        if (voter.isPresent()) {
            return Responses.page(VotingTemplates.budgets(
                    election,
                    box.standings(election, voter.get()),
                    new Form(),
                    session.takeArrival(election),
                    session.kiosk()));
        }
        String notice = switch (Objects.requireNonNullElse(after, "")) {
            case "expiry" -> visit.texts().get("entry.expired");
            case "finish" -> visit.texts().get("entry.finished");
            case "discard" -> visit.texts().get("entry.discarded");
            default -> null;
        };
        return Responses.page(VotingTemplates.entry(election, new Form(), notice, session.kiosk()));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response enter(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        Form form = visit.form();
        if (!election.accepting() || election.admission().byAccounts()) {
            return Responses.page(409, VotingTemplates.entry(election, form, null, session.kiosk()));
        }
        return Responses.submit(
                () -> {
                    CodeField.Presented presented = codeField.read(election, form);
                    session.start(election, presented.voter(), presented.code());
                    List<BallotBox.BudgetStanding> standings = box.standings(election, presented.voter());
                    if (standings.size() == 1 && !standings.get(0).voted()) {
                        return Responses.redirect(election.path() + "/vote/"
                                + standings.get(0).budget().id());
                    }
                    session.markArrival(election);
                    return Responses.redirect(election.path() + "/vote");
                },
                () -> {
                    // Whoever tries a code is not the person whose session this was.
                    session.makeWay(election);
                    return VotingTemplates.entry(election, form, null, session.kiosk());
                });
    }

    @POST
    @Path("finish")
    @Allow(Audience.ANYONE)
    public Response finish(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        String after = visit.hasDraft() ? "?after=discard" : "?after=finish";
        session.finish(election);
        return Responses.redirect(election.path() + "/vote" + (session.kiosk() ? "" : after));
    }
}
