package org.fairsplit.voting;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.PagePart;
import org.fairsplit.election.PageParts;
import org.fairsplit.election.Project;
import org.fairsplit.election.Search;
import org.fairsplit.election.State;
import org.fairsplit.language.Texts;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Ranking, checking and casting. Every step works without JavaScript. */
@Path("/e/{slug}/vote/{budgetId:\\d{1,18}}")
public class BallotResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    VoterSession session;

    @Inject
    BallotBox box;

    @Inject
    BallotRenderer renderer;

    @Inject
    CodeField codeField;

    @Inject
    LinkVoters linkVoters;

    @Inject
    Wishes wishes;

    @Inject
    PageParts parts;

    @GET
    @Allow(Audience.ANYONE)
    public Response ballot(
            @RestPath String slug,
            @RestPath long budgetId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String category,
            @RestQuery boolean list) {
        return withDraft(
                elections.bySlug(slug),
                budgetId,
                Search.of(q, category),
                page -> wishes.take(page.election(), page.budget())
                        .map(wished -> grant(page, wished))
                        .orElseGet(() -> renderer.render(200, page, list)));
    }

    /** The button of a project's own page. It adds to the draft as that is now, however old the page is. */
    @POST
    @Path("add")
    @Allow(Audience.ANYONE)
    public Response add(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Project project = election.budget(budgetId)
                .project(Ranking.numberOrZero(visit.form().value("project")))
                .orElseThrow(Refusal::notFound);
        if (election.accepting() && !wishes.signedIn(election)) {
            wishes.keep(election, project);
        }
        return withDraft(election, budgetId, Search.of(null, null), page -> press(page, "add:" + project.number()));
    }

    /** Any button of the ballot. The draft is saved first, so no outcome loses it. */
    @POST
    @Allow(Audience.ANYONE)
    public Response press(@RestPath String slug, @RestPath long budgetId) {
        return withPosted(
                elections.bySlug(slug),
                budgetId,
                (posted, voter) -> press(posted, posted.form().value("do")));
    }

    @GET
    @Path("check")
    @Allow(Audience.ANYONE)
    public Response check(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        return withDraft(election, budgetId, Search.of(null, null), page -> {
            if (page.check(visit.texts())) {
                return Responses.page(checkPage(page));
            }
            // Going back after casting finds no draft: the voter sees that they have voted, not how.
            return Responses.redirect(page.ranking().isEmpty() ? election.path() + "/vote" : page.path());
        });
    }

    @POST
    @Path("cast")
    @Allow(Audience.ANYONE)
    public Response cast(@RestPath String slug, @RestPath long budgetId) {
        return cast(elections.lastSeen(slug), budgetId);
    }

    @GET
    @Path("receipt")
    @Allow(Audience.ANYONE)
    public Response receipt(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        Optional<String> receipt = session.receipt(budget);
        if (receipt.isEmpty()) {
            return Responses.redirect(election.path() + "/vote");
        }
        List<Budget> remaining =
                session.voter(election).filter(unused -> election.accepting() && election.severalBudgets()).stream()
                        .flatMap(voter -> box.standings(election, voter).stream())
                        .filter(standing -> !standing.voted())
                        .map(BallotBox.BudgetStanding::budget)
                        .toList();
        if (session.kiosk() && remaining.isEmpty()) {
            session.signOut(election);
        }
        return Responses.page(VotingTemplates.receipt(
                election,
                budget,
                TypedCode.grouped(receipt.get()),
                remaining,
                remaining.isEmpty() ? parts.at(PagePart.Place.RECEIPT, election) : List.of(),
                session.kiosk()));
    }

    private Response press(BallotPage before, String button) {
        boolean checking = button.equals("check");
        BallotPage page = checking ? before : before.after(button, visit.texts());
        session.saveDraft(page.election(), page.budget(), page.owner(), page.ranking());
        if (checking ? !page.check(visit.texts()) : page.form().failed()) {
            return renderer.render(422, page, true);
        }
        return Responses.redirect(page.path() + (checking ? "/check" : placeAfter(button, page.search())));
    }

    /** Someone else may have made the wish at this device, so the ballot says what was added. */
    private Response grant(BallotPage before, Project wished) {
        BallotPage page = before.after("add:" + wished.number(), visit.texts());
        session.saveDraft(page.election(), page.budget(), page.owner(), page.ranking());
        return renderer.render(200, page, false, page.form().failed() ? null : wished);
    }

    private TemplateInstance checkPage(BallotPage page) {
        boolean replaces = page.replaces();
        boolean asksWho = page.form().has(CodeField.NAME)
                || (replaces
                        && (page.election().admission().byLink()
                                || !session.vouchesFor(page.election(), page.budget())));
        return VotingTemplates.check(page, replaces, asksWho);
    }

    private Response cast(Election election, long budgetId) {
        return withPosted(election, budgetId, (page, voter) -> {
            if (!page.check(visit.texts())) {
                Election current = elections.bySlug(election.slug());
                if (current.revision() != election.revision()) {
                    return cast(current, budgetId);
                }
                session.saveDraft(election, page.budget(), page.owner(), page.ranking());
                return renderer.render(422, page, true);
            }
            return page.form().has(CodeField.NAME)
                    ? Responses.submit(() -> castWithCode(page, voter), () -> checkPage(page))
                    : putInBox(page, voter);
        });
    }

    /** Another person's code takes the list over, and shows it to them to cast as their own. */
    private Response castWithCode(BallotPage page, Voter signedIn) {
        Election election = page.election();
        CodeField.Presented presented = codeField.read(election, page.form());
        Voter voter = presented.voter();
        session.start(election, voter, presented.code());
        if (voter.id() == signedIn.id()) {
            return putInBox(page, voter);
        }
        if (!election.budgetsFor(voter.district()).contains(page.budget())) {
            session.markArrival(election);
            return Responses.redirect(election.path() + "/vote");
        }
        session.saveDraft(election, page.budget(), session.owner(election, voter), page.ranking());
        return Responses.redirect(page.path() + "/check");
    }

    private Response putInBox(BallotPage page, Voter voter) {
        Election election = page.election();
        if (election.admission().byLink() && !linkVoters.takePlace(election.id(), voter)) {
            return refused(election, 409, "full");
        }
        BallotBox.Cast cast = box.cast(election, page.budget(), voter, page.ranking());
        return switch (cast.verdict()) {
            case ACCEPTED -> {
                session.confirm(election, page.budget(), cast.receipt());
                yield Responses.redirect(page.path() + "/receipt");
            }
            case CHANGED ->
                cast(elections.bySlug(election.slug()), page.budget().id());
            case CLOSED -> refused(elections.bySlug(election.slug()), 409, "late");
            case REVOKED -> refused(election, 403, "revoked");
            case ON_PAPER -> refused(election, 409, "paper");
            case MOVED -> {
                session.signOut(election);
                yield refused(election, 409, "moved");
            }
        };
    }

    private Response withDraft(Election election, long budgetId, Search search, Function<BallotPage, Response> then) {
        Voter voter = session.voter(election).orElse(null);
        if (voter == null || !election.accepting()) {
            boolean drafting = visit.hasDraft() && election.accepting();
            return Responses.redirect(election.path() + "/vote" + (drafting ? "?after=expiry" : ""));
        }
        Budget budget = ownBudget(election, budgetId, voter);
        String owner = session.owner(election, voter);
        return then.apply(page(election, budget, voter, owner, session.draft(budget, owner), search, new Form()));
    }

    private Response withPosted(Election election, long budgetId, BiFunction<BallotPage, Voter, Response> then) {
        if (!election.accepting()) {
            return refused(election, 409, "late");
        }
        Form form = visit.form();
        Ranking ranking = BallotPage.read(form, election.budget(budgetId), visit.texts());
        Voter voter = session.voter(election).orElse(null);
        String owner = voter == null ? "" : session.owner(election, voter);
        // On a shared device, a form left open by one voter must not be cast in the name of the next.
        if (voter == null || (form.has("owner") && !form.value("owner").equals(owner))) {
            session.rescueDraft(election, election.budget(budgetId), form.value("owner"), ranking);
            return Responses.redirect(election.path() + "/vote?after=expiry");
        }
        Search search = Search.of(form.value("q"), form.value("category"));
        return then.apply(
                page(election, ownBudget(election, budgetId, voter), voter, owner, ranking, search, form), voter);
    }

    private Budget ownBudget(Election election, long budgetId, Voter voter) {
        Budget budget = election.budget(budgetId);
        if (!election.budgetsFor(voter.district()).contains(budget)) {
            throw new Refusal(403, visit.texts().get("refused.district"));
        }
        return budget;
    }

    private BallotPage page(
            Election election, Budget budget, Voter voter, String owner, Ranking ranking, Search search, Form form) {
        return new BallotPage(
                election,
                budget,
                BallotPage.pathOf(election, budget.id()),
                owner,
                ranking,
                search,
                form,
                session.kiosk(),
                () -> box.standings(election, voter)
                        .contains(new BallotBox.BudgetStanding(budget, BallotBox.Standing.ONLINE)));
    }

    /** Back to where the voter was: the card that they pressed, or their list. */
    private static String placeAfter(String button, Search search) {
        if (button.matches("(add|less|remove):\\d+")) {
            return search.query() + "#project-" + button.substring(button.indexOf(':') + 1);
        }
        return (search.active() ? search.query() + "&" : "?") + "list=true#list";
    }

    private Response refused(Election election, int status, String why) {
        Texts texts = visit.texts();
        String explanation = texts.get(
                "refused." + (election.state() == State.CANCELLED ? "cancelled" : why),
                texts.deadline(election.terms().closesAt(), election.zone()));
        return Responses.page(
                status, VotingTemplates.refused(election, texts.get("refused.title"), explanation, session.kiosk()));
    }
}
