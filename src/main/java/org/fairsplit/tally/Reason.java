package org.fairsplit.tally;

import java.util.Arrays;
import java.util.Locale;

/** Why a project got what it got. The level of claims is {@link Explanation#claimLevel}. */
public enum Reason {
    /** It gets its whole cost. */
    FULLY_FUNDED,
    /** Nobody ranked it, and it gets nothing. */
    NO_SUPPORT,
    /** {@code pf}: it gets the amount at which its claim is level with the others'. */
    EQUAL_CLAIM,
    /** {@code pf}: it gets part of its cost. Its claim stays above the level, but moving money would raise others. */
    STRONG_CLAIM,
    /** {@code pf}: its own claim is below the level, but money here serves voters whose other choices claim more. */
    SERVES_OTHER_CLAIMS,
    /** {@code pf}: it gets nothing, though its claim is not below the level; its supporters' other choices get money. */
    SERVED_BY_OTHERS,
    /** It gets nothing: its claim is below the level or, in a rule with rounds, stronger projects used up the money. */
    WEAK_CLAIM,
    /** Its turn came, but it cost more than was left. */
    DID_NOT_FIT,
    /** It tied with a project that won the tie-break, and could not be paid for afterwards. */
    LOST_TIE,
    /** Its minimum, which under whole funding is its cost, is more than the entire budget. */
    OVER_BUDGET,
    /** {@code equal-shares}: its supporters had too little of their shares left to pay for it. */
    SUPPORTERS_SHORT,
    /** The rule's formula gives this share; claims play no part in it. */
    BY_FORMULA,
    /** {@code pf}: the fair split gave it less than its minimum, so it gets nothing. */
    BELOW_MINIMUM,
    /** {@code pf}: it gets nothing, to make room for a project that was worth more to voters. */
    PASSED_OVER,
    /** {@code pf}: it gets its minimum, which is more than the fair split alone would give it. */
    HELD_AT_MINIMUM,
    /** {@code pf}: it gets part of its cost, from the money that was left at the end. */
    LEFTOVER,
    /** It has less support than the threshold. */
    BELOW_THRESHOLD,
    /** Only one of its group of alternatives can be funded, and another is. */
    EXCLUDED,
    /** {@code greedy-stop}: the count had stopped before its turn. */
    AFTER_STOP;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @throws IllegalArgumentException if no reason has this id */
    public static Reason fromId(String id) {
        return Arrays.stream(values())
                .filter(reason -> reason.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no reason '" + id + "'."));
    }
}
