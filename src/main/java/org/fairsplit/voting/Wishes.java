package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Visit;

/** Lets a project's own page add it to the voter's list. */
@ApplicationScoped
public class Wishes {
    static final String COOKIE = "wish";

    // Short, because the next person at a shared device must not inherit it.
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    @Inject
    VoterSession session;

    @Inject
    BallotBox box;

    @Inject
    Visit visit;

    /**
     * What the page can offer: {@code add}; {@code listed} if it is on the list already; {@code again} if adding it would
     * start a list that replaces a ballot; or {@code elsewhere} if it is not on this voter's ballots.
     */
    public String offer(Election election, Project project) {
        Voter voter = session.voter(election).orElse(null);
        if (voter == null) {
            return "add";
        }
        Budget budget = election.budget(project.budgetId());
        if (!election.budgetsFor(voter.district()).contains(budget)) {
            return "elsewhere";
        }
        Ranking draft = session.draft(budget, session.owner(election, voter));
        if (draft.marksOn(project.number()) > 0) {
            return "listed";
        }
        return draft.isEmpty()
                        && box.standings(election, voter)
                                .contains(new BallotBox.BudgetStanding(budget, BallotBox.Standing.ONLINE))
                ? "again"
                : "add";
    }

    public boolean signedIn(Election election) {
        return session.voter(election).isPresent();
    }

    /** The signed-in voter's budgets. */
    public List<Budget> ownBudgets(Election election) {
        return session.voter(election)
                .map(voter -> election.budgetsFor(voter.district()))
                .orElse(List.of());
    }

    /** For someone who has yet to show who they are. Their ballot takes it up and says so, except at a kiosk. */
    void keep(Election election, Project project) {
        visit.setLastingCookie(COOKIE, Integer.toString(project.number()), election.path(), LIFETIME);
    }

    /**
     * Where a voter who has just arrived with a wish goes: to its ballot if they have that still to do, and otherwise
     * to its page, which says why it was not added.
     */
    Optional<String> destination(Election election, List<BallotBox.BudgetStanding> standings) {
        return election.budgets().stream()
                .flatMap(budget -> wished(budget).stream())
                .findFirst()
                .map(project -> {
                    if (standings.stream().anyMatch(own -> own.budget().id() == project.budgetId() && !own.voted())) {
                        return BallotPage.pathOf(election, project.budgetId());
                    }
                    visit.clearCookie(COOKIE, election.path());
                    return election.path() + "/projects/" + project.number();
                });
    }

    Optional<Project> take(Election election, Budget budget) {
        Optional<Project> wished = wished(budget);
        wished.ifPresent(unused -> visit.clearCookie(COOKIE, election.path()));
        return wished;
    }

    private Optional<Project> wished(Budget budget) {
        return visit.cookie(COOKIE)
                .filter(unused -> !session.kiosk())
                .map(Ranking::numberOrZero)
                .flatMap(budget::project)
                .filter(project -> !project.withdrawn());
    }
}
