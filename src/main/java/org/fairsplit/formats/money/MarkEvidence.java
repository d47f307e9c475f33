package org.fairsplit.formats.money;

import java.util.EnumSet;
import java.util.Set;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.FormatException;
import org.jspecify.annotations.Nullable;

/** Learns the decimal mark from the amounts that show it, to settle those that do not. */
public final class MarkEvidence {
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);

    public void add(String cell) {
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            try {
                DecimalMark mark = TypedNumber.of(cell).shownMark();
                if (mark != null) {
                    shown.add(mark);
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
}
