package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.Sql;

/** Keeps voters with their district when budgets are added or changed. A district exists while a budget names it. */
@ApplicationScoped
class Districts {
    @Inject
    Sql sql;

    /** The name that a budget's district gets: that of another budget's if it is the same district, else as typed. */
    static String spelling(Election election, long budgetId, String typed) {
        List<String> others = ofOthers(election, budgetId);
        return others.contains(typed)
                ? typed
                : others.stream()
                        .filter(other -> Folding.same(other, typed))
                        .findFirst()
                        .orElse(typed);
    }

    /** Whether the change would leave the old district without a budget, and so move its voters into the new one. */
    static boolean merges(Election election, long budgetId, String from, String to) {
        List<String> others = ofOthers(election, budgetId);
        return !from.isEmpty() && !others.contains(from) && others.contains(to);
    }

    /**
     * After a budget's district was set. It takes the voters of its old name if no budget has that any more, and those
     * whom a removed budget left under another spelling of the new one.
     */
    void gatherVoters(Election election, String from, String to) {
        if (to.isEmpty() || to.equals(from)) {
            return;
        }
        for (String district : sql.all(
                String.class,
                "select distinct district from voter where election_id = ? and district <> ''",
                election.id())) {
            if (!election.districts().contains(district) && (district.equals(from) || Folding.same(district, to))) {
                sql.update(
                        "update voter set district = ? where election_id = ? and district = ?",
                        to,
                        election.id(),
                        district);
                sql.update(
                        "update code_batch set district = ? where election_id = ? and district = ?",
                        to,
                        election.id(),
                        district);
            }
        }
    }

    private static List<String> ofOthers(Election election, long budgetId) {
        return election.budgets().stream()
                .filter(budget -> budget.id() != budgetId && !budget.forEveryone())
                .map(budget -> budget.terms().district())
                .toList();
    }
}
