package org.fairsplit.results;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** The public draws of budgets that have one winner. Only the seed is stored; the winner follows from it. */
@ApplicationScoped
public class Draws {
    private static final Pattern HARD_TO_COPY = Pattern.compile("  |[\\p{Z}\\p{Cf}&&[^ ]]");

    @Inject
    Elections elections;

    @Inject
    ResultStore store;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** Empty until the seed is entered. */
    public Optional<PublicDraw> of(Budget budget) {
        if (!budget.draw()) {
            return Optional.empty();
        }
        return DrawEntity.seedOf(budget.id()).map(seed -> {
            StoredResult result = store.find(budget.id()).orElseThrow();
            return PublicDraw.of(Objects.requireNonNull(result.outcome()), result.ballotsSha256(), seed);
        });
    }

    /** Whether the seed can be entered now. The chances are public first, so that they cannot be fitted to it. */
    public boolean due(Election election, Budget budget) {
        return budget.draw()
                && election.state() == State.PUBLISHED
                && sql.exists(
                        "select from result where budget_id = ? and ballots > 0 and budget_id not in (select budget_id from draw)",
                        budget.id());
    }

    public boolean anyDue(Election election) {
        return election.budgets().stream().anyMatch(budget -> due(election, budget));
    }

    @Transactional
    public PublicDraw enter(
            Staff actor, long electionId, long budgetId, @Nullable String given, Validation validation) {
        Election election = elections.holdAlone(electionId);
        Budget budget = election.budget(budgetId);
        if (!due(election, budget)) {
            throw Refusal.because(whyNot(election, budget));
        }
        String seed = validation.required("seed", given, 200, "conditions.seed");
        if (seed.contains("\n") || seed.contains("\t")) {
            validation.reject("seed", "conditions.seedOneLine");
        }
        // Whoever repeats the draw copies the seed from a page, where such characters cannot be told from a plain
        // space.
        if (HARD_TO_COPY.matcher(seed).find()) {
            validation.reject("seed", "conditions.seedSpaces");
        }
        validation.requireValid();
        DrawEntity.enter(budgetId, seed);
        audit.announce(electionId, actor.email(), "drawn", seed, "");
        return of(budget).orElseThrow();
    }

    /** The key of a message. */
    private String whyNot(Election election, Budget budget) {
        if (!budget.draw()) {
            return "seed.noDraw";
        }
        if (election.state() != State.PUBLISHED) {
            return "seed.unpublished";
        }
        return of(budget).isPresent() ? "seed.alreadyEntered" : "seed.nothingToDraw";
    }
}
