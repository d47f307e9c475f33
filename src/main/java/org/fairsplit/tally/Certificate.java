package org.fairsplit.tally;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that a split is the one its rule defines. Maps are keyed by project id, in the published order. What a
 * rule does not use is empty or null.
 *
 * @param weights the adversary's weights, which prove {@code pf} and {@code stable-lottery} optimal
 * @param floor the value that the weights or witnesses prove no split can go below
 * @param drawWeights the distribution that the stable lottery draws from
 * @param committee the members of the stable committee
 * @param openShares a utilitarian rule's split before any caps
 * @param witnesses the utilities that prove a utilitarian split optimal
 * @param lastCount {@code pf} with minimums or conditions: the last fair split, over the projects then in play, which
 *     is what the weights prove
 * @param held the projects that the last fair split held at their minimum or above
 */
public record Certificate(
        Map<String, Double> weights,
        @Nullable Double floor,
        Map<String, Double> drawWeights,
        @Nullable Double instability,
        List<String> committee,
        Map<String, Double> openShares,
        List<Witness> witnesses,
        Map<String, Double> lastCount,
        List<String> held) {
    public static final Certificate NONE =
            new Certificate(Map.of(), null, Map.of(), null, List.of(), Map.of(), List.of());

    public Certificate {
        weights = ordered(weights);
        drawWeights = ordered(drawWeights);
        committee = List.copyOf(committee);
        openShares = ordered(openShares);
        witnesses = List.copyOf(witnesses);
        lastCount = ordered(lastCount);
        held = List.copyOf(held);
    }

    /** For a count of one split over all projects. */
    public Certificate(
            Map<String, Double> weights,
            @Nullable Double floor,
            Map<String, Double> drawWeights,
            @Nullable Double instability,
            List<String> committee,
            Map<String, Double> openShares,
            List<Witness> witnesses) {
        this(weights, floor, drawWeights, instability, committee, openShares, witnesses, Map.of(), List.of());
    }

    /** Stands for the worst-case utilities at a point, one set for each project in {@code weights}. */
    public record Witness(Map<String, Double> point, Map<String, Double> weights) {
        public Witness {
            point = ordered(point);
            weights = ordered(weights);
        }
    }

    private static Map<String, Double> ordered(Map<String, Double> values) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
