package org.fairsplit.formats.lists;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Totals;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One pass over a list of projects, which tells the projects from the totals and sub-headings between them. */
public final class ListOutline {
    private final int name;
    private final int cost;
    private final int id;
    private final int district;
    private final Warnings warnings;
    private final Set<String> groups = new HashSet<>();
    private BigDecimal sinceBreak = BigDecimal.ZERO;
    private BigDecimal overall = BigDecimal.ZERO;
    private int projects;
    private String section = "";

    /** Each column is -1 if the list lacks it. */
    public ListOutline(int name, int cost, int id, int district, Warnings warnings) {
        this.name = name;
        this.cost = cost;
        this.id = id;
        this.district = district;
        this.warnings = warnings;
    }

    /** The last sub-heading, or empty. */
    public String section() {
        return section;
    }

    public boolean isProject(Row row, @Nullable Row next) {
        if (isSubHeading(row, next)) {
            section = row.filledCells().get(0).replaceFirst("\\s?:$", "");
            warnings.add(Message.of("readingList.subHeading", row.number(), quote(section)));
            remember(section);
            sinceBreak = BigDecimal.ZERO;
            return false;
        }
        BigDecimal amount = amount(row, cost);
        if (isTotal(row, amount, next == null)) {
            warnings.add(Message.of("readingSheet.total", row.number()));
            sinceBreak = BigDecimal.ZERO;
            return false;
        }
        count(row);
        return true;
    }

    /** Takes a row for a project, whatever it is called. */
    public void count(Row row) {
        BigDecimal amount = amount(row, cost);
        remember(row.shown(district));
        sinceBreak = sinceBreak.add(amount);
        overall = overall.add(amount);
        projects++;
    }

    /** A bare name may be a project that lacks its cost, so a sub-heading needs a sign of its own. */
    private boolean isSubHeading(Row row, @Nullable Row next) {
        List<String> cells = row.filledCells();
        return cells.size() == 1
                && (row.look().banner()
                        || cells.get(0).endsWith(":")
                        || (next != null && cells.get(0).equalsIgnoreCase(next.cell(district))));
    }

    private boolean isTotal(Row row, BigDecimal amount, boolean last) {
        boolean numbered = row.cell(id).chars().anyMatch(Character::isDigit)
                && !row.cell(name).isEmpty();
        if (numbered || projects == 0) {
            return (last && Totals.isTotal(row)) || (projects > 0 && Totals.isLabel(row.cell(name)));
        }
        if (row.look().sums().contains(cost) || Totals.isTotal(row)) {
            return true;
        }
        boolean addsUp = amount.signum() > 0 && (amount.compareTo(sinceBreak) == 0 || amount.compareTo(overall) == 0);
        String label = row.cell(name).isEmpty()
                ? String.join(
                        " ",
                        row.filledCells().stream()
                                .filter(cell -> !TypedNumber.isAmount(cell))
                                .distinct()
                                .toList())
                : row.cell(name);
        if (!Totals.mentionedIn(label)) {
            // "Available budget" sums nothing, and is no project either.
            if (label.isEmpty() ? addsUp && projects > 1 : Totals.isSummary(label)) {
                return true;
            }
            if (last && projects > 2 && amount.signum() > 0 && amount.compareTo(overall) == 0) {
                throw new FormatException(Message.of("readingList.mayBeTotal", row.number(), quote(label)));
            }
            return false;
        }
        // "Total renovation of the hall" is a project, unless its cost is the sum of those above it.
        return addsUp || Totals.subject(label).isEmpty() || groups.contains(Totals.subject(label));
    }

    private void remember(String group) {
        if (!group.isEmpty() && groups.size() < Limits.PROJECTS) {
            groups.add(Totals.subject(group));
        }
    }

    static BigDecimal amount(Row row, int cost) {
        try {
            return TypedNumber.ofCell(CostColumn.amountIn(row.cell(cost)), row.isNumber(cost))
                    .valueAsTyped(2, null);
        } catch (FormatException noAmount) {
            return BigDecimal.ZERO;
        }
    }
}
