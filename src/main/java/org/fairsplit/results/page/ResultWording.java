package org.fairsplit.results.page;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/** An election's figures in one language. A file without money gets shares instead of amounts. */
record ResultWording(Texts texts, Denomination denomination, UnaryOperator<String> ownKey) {

    ResultWording(Texts texts, Denomination denomination) {
        this(texts, denomination, UnaryOperator.identity());
    }

    /** In the words of that budget's kind of ballot. */
    ResultWording of(Budget budget) {
        return new ResultWording(texts, denomination, key -> budget.ballot().key(ownKey.apply(key)));
    }

    /** A recount keeps any ballots as rankings, so only its outcome shows that voters just chose. */
    ResultWording of(Election election, Budget budget, Outcome outcome) {
        boolean chosen = election.recount() && !budget.conditions().byPoints() && !Facts.hasPlaces(outcome);
        return chosen
                ? new ResultWording(
                        texts, denomination, key -> Texts.exists(key + ".approval") ? key + ".approval" : key)
                : of(budget);
    }

    String get(String key, Object... arguments) {
        return texts.get(ownKey.apply(key), arguments);
    }

    String rule(String id) {
        return get("rule." + id);
    }

    String money(long minorUnits) {
        return texts.money(minorUnits, denomination);
    }

    /** For a figure from the middle of a count, where the small change only distracts. It is never rounded up. */
    String roughly(long minorUnits) {
        long unit = (long) Math.pow(10, denomination.decimals());
        return money(minorUnits < 100 * unit ? minorUnits : minorUnits - minorUnits % unit);
    }

    String amount(@Nullable Long minorUnits, double share) {
        return minorUnits == null ? percent(share) : money(minorUnits);
    }

    /** Never "0%" for a few voters, nor "100%" for nearly all. Shares within a rounding error of either are exact. */
    String percent(double share) {
        if (share > 1e-12 && share < 0.001) {
            return get("result.under", texts.percent(0.001));
        }
        return share < 1 - 1e-9 && share > 0.999 ? get("result.over", texts.percent(0.999)) : texts.percent(share);
    }

    /** A guarantee, which is always rounded up. */
    String factor(double figure) {
        return Guarantee.roundUp(figure)
                .map(rounded -> texts.decimal(rounded, 2))
                .orElseGet(() -> get("guarantee.unlimited"));
    }

    String claim(double claim) {
        return claimBeside(claim, 0);
    }

    /** With as many decimals as it takes to tell it from the other. */
    String claimBeside(double claim, double other) {
        if (Double.isInfinite(claim)) {
            return "∞";
        }
        int places = 2;
        while (places < 6 && claim != other && texts.decimal(claim, places).equals(texts.decimal(other, places))) {
            places++;
        }
        return texts.decimal(claim, places);
    }

    static boolean ideal(double figure) {
        return Guarantee.roundUp(figure)
                .filter(rounded -> rounded.compareTo(BigDecimal.ONE) <= 0)
                .isPresent();
    }

    /** A bar's length, in per cent of the longest. */
    static double width(double value, double longest) {
        return longest <= 0 ? 0 : Math.round(1000 * Math.min(1, value / longest)) / 10.0;
    }
}
