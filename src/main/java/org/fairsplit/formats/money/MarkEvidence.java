package org.fairsplit.formats.money;

import java.util.EnumSet;
import java.util.Set;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.FormatException;
import org.jspecify.annotations.Nullable;

/** Learns the decimal mark from the amounts that show it, to settle those that do not. */
public final class MarkEvidence {
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> implied = EnumSet.noneOf(DecimalMark.class);

    public void add(String cell) {
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            try {
                TypedNumber number = TypedNumber.of(cell);
                DecimalMark mark = number.shownMark();
                if (mark != null) {
                    shown.add(mark);
                } else if (number.isPlainlyGrouped()) {
                    implied.add(number.markIfGrouped());
                }
            } catch (FormatException notAnAmount) {
                // It proves nothing here, and is reported when its own row is read.
            }
        }
    }

    /** Null if no amount shows one, or they disagree. */
    public @Nullable DecimalMark mark() {
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    /** As {@link #mark}; but where amounts cannot have three decimals, one such as 30,000 shows the mark too. */
    public @Nullable DecimalMark mark(int decimals) {
        return decimals < 3 && shown.isEmpty() && implied.size() == 1
                ? implied.iterator().next()
                : mark();
    }
}
