package org.fairsplit.formats.pabulib;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.MarkEvidence;
import org.fairsplit.formats.money.MinorUnits;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** A Pabulib file's budget and costs, which are read together so that they share a decimal mark and a precision. */
final class PabulibMoney {
    private static final BigDecimal WITHDRAWN = new BigDecimal(PabulibWriter.WITHDRAWN_COST);
    private static final int MOST_DECIMALS = 3;

    record Cell(String text, boolean numeric, Message place) {}

    private final @Nullable DecimalMark mark;
    private final Warnings warnings;
    private final boolean ours;
    private final int currencyDecimals;
    private final int decimals;

    /** @param ourDecimals the decimals that the file states if we wrote it, or null */
    PabulibMoney(
            List<Cell> cells,
            @Nullable String currency,
            @Nullable Integer ourDecimals,
            ReadOptions options,
            Warnings warnings) {
        this.warnings = warnings;
        this.ours = ourDecimals != null;
        this.currencyDecimals =
                ourDecimals != null && options.currency() == null ? ourDecimals : CurrencySigns.decimals(currency);
        MarkEvidence evidence = new MarkEvidence();
        cells.stream().filter(cell -> !cell.numeric()).forEach(cell -> evidence.add(cell.text()));
        DecimalMark shown = options.decimalMark() != null ? options.decimalMark() : evidence.mark();
        boolean pointIsPlain = currencyDecimals == 3
                && cells.stream().noneMatch(cell -> cell.text().contains(","));
        this.mark = shown == null && pointIsPlain ? DecimalMark.POINT : shown;
        int needed = cells.stream()
                .mapToInt(cell -> value(cell).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        if (needed > currencyDecimals && needed <= MOST_DECIMALS) {
            this.decimals = Math.max(2, needed);
            warnings.add(Message.of("pabulib.moreDecimals", decimals));
        } else {
            this.decimals = currencyDecimals;
        }
    }

    int decimals() {
        return decimals;
    }

    /** Pabulib marks a withdrawal with the cost 999999999. Our own files add ".0" to a real cost of that size. */
    boolean marksWithdrawal(Cell cell) {
        return value(cell).compareTo(WITHDRAWN) == 0 && !(ours && cell.text().contains("."));
    }

    long minorUnits(Cell cell) {
        BigDecimal value = value(cell);
        // Rounding to six places drops binary noise such as 99.999999999. Rounding down then never adds money.
        BigDecimal rounded = value.setScale(6, RoundingMode.HALF_UP).setScale(decimals, RoundingMode.DOWN);
        if (rounded.compareTo(value) != 0) {
            warnings.add(
                    "rounded",
                    () -> Message.of("pabulib.rounded", cell.place(), quote(cell.text()), rounded.toPlainString()));
        }
        try {
            return MinorUnits.of(rounded, decimals, cell.text());
        } catch (FormatException e) {
            throw e.at(cell.place());
        }
    }

    private BigDecimal value(Cell cell) {
        try {
            return TypedNumber.ofCell(cell.text(), cell.numeric()).value(currencyDecimals, mark);
        } catch (FormatException e) {
            throw e.at(cell.place());
        }
    }
}
