package org.fairsplit.voting;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.Search;
import org.fairsplit.language.Texts;
import org.fairsplit.web.Form;

/**
 * Everything that the ballot and its check page show.
 *
 * @param path where its form is sent
 * @param hasVoted asks the database, so only pages that are drawn pay for it
 * @param owner marks the draft as this voter's; empty in an organiser's preview
 */
public record BallotPage(
        Election election,
        Budget budget,
        String path,
        String owner,
        Ranking ranking,
        Search search,
        Form form,
        boolean kiosk,
        BooleanSupplier hasVoted) {

    public boolean preview() {
        return owner.isEmpty();
    }

    public boolean replaces() {
        return hasVoted.getAsBoolean();
    }

    public List<Project> ranked() {
        return ranking.projects(budget);
    }

    /** The page after one of its buttons: add:7, remove:7, up:7 or down:7. */
    BallotPage after(String button, Texts texts) {
        int number = Ranking.numberOrZero(button.substring(button.indexOf(':') + 1));
        Ranking standing = ranking.withoutWithdrawn(budget);
        Ranking next = switch (button.split(":", 2)[0]) {
            case "add" -> standing.with(number).withoutWithdrawn(budget);
            case "remove", "drop" -> standing.without(number);
            case "up" -> standing.moved(number, -1);
            case "down" -> standing.moved(number, 1);
            default -> standing;
        };
        if (next.size() > standing.size() && next.tooLong(budget)) {
            form.reject("list", texts.get("ballot.full", budget.mostRanks()));
            next = standing;
        }
        return new BallotPage(election, budget, path, owner, next, search, form, kiosk, hasVoted);
    }

    /** Whether the ranking can be cast. If not, the form says why. */
    boolean check(Texts texts) {
        if (ranking.tooShort(budget)) {
            form.reject("list", texts.get("ballot.tooFew", budget.fewestRanks()));
        } else if (ranking.tooLong(budget)) {
            form.reject("list", texts.get("ballot.tooMany", budget.mostRanks()));
        }
        return !form.failed();
    }

    /** The ranking of a posted form. One that names an unknown project, or one twice, is kept as far as it can be. */
    static Ranking read(Form form, Budget budget, Texts texts) {
        return Ranking.parse(form.value("ranking"), budget).orElseGet(() -> {
            form.reject("list", texts.get("ballot.unreadable"));
            return Ranking.salvage(form.value("ranking"), budget);
        });
    }
}
