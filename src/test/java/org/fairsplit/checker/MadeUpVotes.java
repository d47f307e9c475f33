package org.fairsplit.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;

final class MadeUpVotes {
    private MadeUpVotes() {}

    /** Five projects that cost twice the budget of 1,000.00. The first row of its file of ballots is 1,2. */
    static Contest town() {
        return new Contest(
                projects(60_000, 45_000, 30_000, 15_000, 50_000),
                Profile.builder(5)
                        .addRanking(new int[] {0, 1}, 7)
                        .addRanking(new int[] {1, 2, 0}, 5)
                        .addRanking(new int[] {2, 3}, 4)
                        .addRanking(new int[] {3, 0, 4}, 2)
                        .addRanking(new int[] {4, 1, 2}, 3)
                        .build(),
                new Purse(100_000, 2),
                3);
    }

    static Contest twoProjects() {
        return new Contest(
                projects(70_000, 80_000),
                Profile.builder(2)
                        .addRanking(new int[] {0, 1}, 7)
                        .addRanking(new int[] {1, 0}, 4)
                        .build(),
                new Purse(100_000, 2),
                2);
    }

    /** The seed picks the kind of ballot, the money and the conditions. Round costs make ties likely. */
    static Contest random(int seed) {
        var random = new Random(seed * 7919L);
        int count = 4 + random.nextInt(6);
        boolean costs = seed % 5 != 0;
        List<Candidate> projects = IntStream.range(0, count)
                .mapToObj(a -> new Candidate(
                        seed % 2 == 0 ? "p,%; é+\"" + a : Integer.toString(count - a),
                        a == 0 ? "" : "Project; \"" + a + "\"",
                        costs ? Long.valueOf((1 + random.nextInt(9)) * 5_000L + (seed % 4 == 1 ? a * 37 : 0)) : null))
                .toList();
        var profile = Profile.builder(count).addTiers(new int[0][], 1 + seed % 2);
        var points = new BigDecimal[count];
        Arrays.fill(points, BigDecimal.ZERO);
        for (int voter = 5 + random.nextInt(40); voter > 0; voter--) {
            int[][] tiers = tiers(random, count, seed % 3);
            profile.addTiers(tiers, 1);
            Arrays.stream(tiers[0]).forEach(a -> points[a] = points[a].add(new BigDecimal("1.5")));
        }
        var contest = new Contest(
                projects,
                profile.build(),
                seed % 10 == 0 ? null : new Purse(40_000 + 30_000 * (seed % 4), seed % 4),
                count);
        if (costs && seed % 3 == 0 && seed % 2 == 0) {
            contest = contest.withPoints(List.of(points));
        }
        if (costs && random.nextInt(3) == 0) {
            contest = contest.withMinimumPercent(BigDecimal.valueOf(60));
        }
        return contest.withConditions(new Conditions(
                random.nextInt(3) == 0 ? 1 + random.nextInt(15) : 0,
                random.nextInt(4) == 0
                        ? List.of(List.of(projects.get(0).id(), projects.get(1).id()))
                        : List.of(),
                costs && random.nextInt(3) == 0 ? 35 : 0));
    }

    /** Kind 0 is an approval, 1 a ranking with ties, and 2 a strict ranking. */
    private static int[][] tiers(Random random, int projects, int kind) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, projects).boxed().toList());
        Collections.shuffle(order, random);
        int length = 1 + random.nextInt(4);
        List<int[]> tiers = new ArrayList<>();
        int from = 0;
        while (from < length) {
            int to = kind == 0 ? length : from + 1 + (kind == 1 ? random.nextInt(length - from) : 0);
            tiers.add(order.subList(from, to).stream().mapToInt(a -> a).toArray());
            from = to;
        }
        return tiers.toArray(int[][]::new);
    }

    private static List<Candidate> projects(long... costs) {
        return IntStream.range(0, costs.length)
                .mapToObj(a -> new Candidate(Integer.toString(a + 1), "Project " + (a + 1), costs[a]))
                .toList();
    }
}
