package org.fairsplit.load;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A made-up election with one budget. Its projects are numbered from 1. */
record Vote(long id, String slug, long budgetId) {
    static final int PROJECTS = 120;
    static final int RANKS = 10;

    String entry() {
        return "/e/" + slug + "/vote";
    }

    String ballot() {
        return entry() + "/" + budgetId;
    }

    String results() {
        return "/e/" + slug + "/results";
    }

    /** Low numbers are popular, yet hardly two rankings are equal. The last project is never ranked. */
    static String ranking(long seed) {
        var random = new SplittableRandom(seed);
        Set<Integer> numbers = new LinkedHashSet<>();
        while (numbers.size() < RANKS) {
            numbers.add(1 + (int) ((PROJECTS - 1) * Math.pow(random.nextDouble(), 2)));
        }
        return numbers.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }
}
