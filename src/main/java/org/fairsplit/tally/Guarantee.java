package org.fairsplit.tally;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What holds for the split on the ballots cast, whatever the utilities behind them. Each figure is at least 1, lower
 * is better, and it can be infinite. A figure is null where the funding mode does not have it: {@code whole}, and {@code capped} with minimums, have only
 * {@code coreUpToOne}, and only {@code open} has the distortions.
 */
public record Guarantee(
        @Nullable Double fairness,
        @Nullable Double core,
        @Nullable Double coreAtTenPercent,
        @Nullable Double fairnessAnyCompletion,
        @Nullable Double distortionUnitSum,
        @Nullable Double distortionUnitRange,
        @Nullable Double coreUpToOne) {
    /** The accuracy of the count. Without this allowance an exact 1 that is computed as 1 + 1e-12 would show as 1.01. */
    private static final double ROUNDING_ERROR = 1e-9;

    /** A figure as people are shown it: rounded up to two decimals, or empty if it is infinite. */
    public static Optional<BigDecimal> roundUp(double figure) {
        if (!Double.isFinite(figure)) {
            return Optional.empty();
        }
        return Optional.of(BigDecimal.valueOf(figure - ROUNDING_ERROR).setScale(2, RoundingMode.CEILING));
    }
}
