package org.fairsplit.tally;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to one project while {@code pf} met minimums and conditions. Money is in minor units.
 *
 * @param count the number, from 1, of the fair split that led to it
 * @param amount what that split gave the project; for {@code LEFTOVER}, the money that it was given; null for {@code
 *     RETURNED}, and without a budget
 * @param shortBy how far that split's amount was below its minimum, where it was short
 * @param other the project that it made room for, or the alternative that was kept
 * @param weight its share of the split's benefit to voters, x R, where a decision rested on that
 * @param otherWeight what its weight was set against: the weight that making room takes from the other projects, or
 *     the weight of {@code other}
 * @param claim its R+, for {@code RETURNED} and {@code LEFTOVER}
 * @param gains the projects that gained most in the next split, largest gain first. Projects that left after the same
 *     count have the same list.
 */
public record Step(
        int count,
        Kind kind,
        String project,
        @Nullable Long amount,
        @Nullable Long shortBy,
        @Nullable String other,
        @Nullable Double weight,
        @Nullable Double otherWeight,
        @Nullable Double claim,
        List<Gain> gains) {
    public Step {
        gains = List.copyOf(gains);
    }

    /** What happened. */
    public enum Kind {
        /** It was among the furthest short of their minimums, and left. */
        DROPPED,
        /** It was short, but was worth more than what room for it cost, and is held at its minimum or above. */
        KEPT,
        /** It was short, and room for it would have cost others more than it was worth, so it left. */
        NO_ROOM,
        /** It left to make room for a project that was kept. */
        PASSED_OVER,
        /** It left because an alternative had the greater weight. */
        EXCLUDED,
        /** It came back for its second chance. */
        RETURNED,
        /** It was funded at the end, from money that was left. */
        LEFTOVER;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** @throws IllegalArgumentException if no kind has this id */
        public static Kind fromId(String id) {
            return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    /** How much more a project got than in the split before. */
    public record Gain(String project, long amount) {}

    public Step withGains(List<Gain> found) {
        return new Step(count, kind, project, amount, shortBy, other, weight, otherWeight, claim, found);
    }
}
