package org.fairsplit.tally;

import java.util.List;

/**
 * One step of a rule that funds whole projects one after another. Money is in minor units.
 *
 * @param number from 1
 * @param project the id of the project funded
 * @param value what it won by: its claim ({@code strongest-claim}), its score ({@code greedy}), or the most that a
 *     supporter paid, in minor units ({@code equal-shares})
 * @param left the budget that remains afterwards
 * @param tiedWith the projects that were as strong and lost the tie-break
 * @param passedOver the projects that were stronger but did not fit, each listed the first time that happens
 */
public record Round(
        int number,
        String project,
        double value,
        long cost,
        long left,
        List<String> tiedWith,
        List<String> passedOver) {
    public Round {
        tiedWith = List.copyOf(tiedWith);
        passedOver = List.copyOf(passedOver);
    }
}
