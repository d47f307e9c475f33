package org.fairsplit.formats.result;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/** A result as a table with one row a project, so that its column of amounts adds up to what is spent. */
public final class ResultSheet {
    private final SheetWriter sheet;
    private final String currency;
    private final int decimals;

    /** Writes the header. The currency is empty if the result has none. */
    public ResultSheet(SheetWriter sheet, String currency, int decimals) {
        this.sheet = sheet;
        this.currency = currency;
        this.decimals = decimals;
        sheet.row(
                "id",
                "name",
                "status",
                "amount",
                "cost",
                "currency",
                "share",
                "supporters",
                "first choices",
                "claim",
                "reason",
                "round",
                "claim in that round");
    }

    /** The largest amounts first. */
    public void counted(Outcome outcome) {
        rows(outcome, project -> status(outcome.funding(), project));
    }

    /** For a draw, in which a share is a chance and no project is funded by the count. */
    public void chances(Outcome outcome) {
        rows(outcome, project -> project.funded() ? "in the draw" : "no chance");
    }

    private void rows(Outcome outcome, Function<Allocation, String> status) {
        outcome.projects().stream()
                .sorted(Comparator.comparingDouble(Allocation::share).reversed())
                .forEach(project -> sheet.row(
                        project.id(),
                        project.name(),
                        status.apply(project),
                        money(project.amount()),
                        money(project.cost()),
                        currency,
                        project.share(),
                        project.supporters(),
                        project.supportersByRank().get(0),
                        project.claim(),
                        project.reason().id(),
                        project.round(),
                        project.claimInRound()));
    }

    public void withoutBallots(List<Candidate> projects) {
        projects.forEach(project -> uncounted(project, "not funded"));
    }

    public void withdrawn(List<Candidate> projects) {
        projects.forEach(project -> uncounted(project, "withdrawn"));
    }

    private void uncounted(Candidate project, String status) {
        sheet.row(
                project.id(),
                project.name(),
                status,
                money(0L),
                money(project.cost()),
                currency,
                0,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static String status(Funding funding, Allocation project) {
        if (!project.funded()) {
            return "not funded";
        }
        return funding == Funding.CAPPED && !Objects.equals(project.amount(), project.cost())
                ? "part-funded"
                : "funded";
    }

    private @Nullable BigDecimal money(@Nullable Long minorUnits) {
        return minorUnits == null ? null : BigDecimal.valueOf(minorUnits, decimals);
    }
}
