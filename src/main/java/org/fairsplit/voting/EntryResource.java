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
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Search;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.ways.WaySettings;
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
    Arrivals arrivals;

    @Inject
    LinkVoters linkVoters;

    @Inject
    VoterSession session;

    @Inject
    BallotBox box;

    @Inject
    BallotRenderer renderer;

    @Inject
    Wishes wishes;

    @Inject
    WaySettings waySettings;

    @GET
    @Allow(Audience.ANYONE)
    public Response start(@RestPath String slug, @RestQuery @Nullable String after) {
        Election election = elections.bySlug(slug);
        if (election.accepting() && election.admission().byLink()) {
            return byLink(election);
        }
        Optional<Voter> voter = session.voter(election).filter(unused -> election.accepting());
        if (voter.isPresent()) {
            return Responses.page(VotingTemplates.budgets(
                    election,
                    offersProof(election),
                    box.standings(election, voter.get()),
                    new Form(),
                    "expiry".equals(after),
                    session.takeArrival(election),
                    session.kiosk()));
        }
        String notice = switch (Objects.requireNonNullElse(after, "")) {
            case "expiry" -> visit.texts().get("entry.expired");
            case "finish" -> visit.texts().get("entry.finished");
            case "discard" -> visit.texts().get("entry.discarded");
            default -> null;
        };
        return Responses.page(
                VotingTemplates.entry(election, offersProof(election), new Form(), notice, session.kiosk()));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response enter(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        Form form = visit.form();
        if (!election.accepting() || !election.admission().takesCodes()) {
            return Responses.page(
                    409, VotingTemplates.entry(election, offersProof(election), form, null, session.kiosk()));
        }
        return Responses.submit(
                () -> {
                    CodeField.Presented presented = codeField.read(election, form);
                    return Responses.redirect(arrivals.welcome(election, presented.voter(), presented.code()));
                },
                () -> {
                    // Whoever tries a code is not the person whose session this was.
                    session.makeWay(election);
                    return VotingTemplates.entry(election, offersProof(election), form, null, session.kiosk());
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

    /** A page and not a redirect, so that a chat program's preview, which keeps no cookies, ends somewhere. */
    private Response byLink(Election election) {
        Voter voter = linkVoters.ofThisBrowser(election);
        if (!linkVoters.hasRoomFor(election, voter)) {
            return Responses.page(
                    409,
                    VotingTemplates.refused(
                            election,
                            visit.texts().get("entry.full"),
                            visit.texts().get("refused.full"),
                            false));
        }
        if (!session.voter(election).equals(Optional.of(voter))) {
            session.start(election, voter);
        }
        List<BallotBox.BudgetStanding> standings = box.standings(election, voter);
        if (standings.size() != 1 || standings.get(0).voted()) {
            return Responses.page(VotingTemplates.budgets(
                    election, offersProof(election), standings, new Form(), false, true, false));
        }
        return wishes.destination(election, standings)
                .map(Responses::redirect)
                .orElseGet(() -> onlyBallot(election, standings.get(0).budget(), voter));
    }

    private Response onlyBallot(Election election, Budget budget, Voter voter) {
        String owner = session.owner(election, voter);
        var page = new BallotPage(
                election,
                budget,
                BallotPage.pathOf(election, budget.id()),
                owner,
                session.draft(budget, owner),
                Search.of(null, null),
                new Form(),
                false,
                () -> false);
        return renderer.render(200, page, false);
    }

    private boolean offersProof(Election election) {
        return election.accepting() && waySettings.of(election).takesProof();
    }
}
