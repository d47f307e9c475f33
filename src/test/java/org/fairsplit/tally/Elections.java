package org.fairsplit.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Made-up contests for tests. */
public final class Elections {
    private Elections() {}

    /** Ballots such as {@code "3: 0 1=2"}: three voters put project 0 first, and tie 1 and 2. */
    public static Profile profile(int projects, String... ballots) {
        Profile.Builder builder = Profile.builder(projects);
        for (String ballot : ballots) {
            String[] parts = ballot.split(": ");
            int[][] tiers = Arrays.stream(parts[1].split(" "))
                    .map(tier -> Arrays.stream(tier.split("="))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toArray(int[][]::new);
            builder.addTiers(tiers, Long.parseLong(parts[0]));
        }
        return builder.build();
    }

    public static Contest withoutMoney(Profile profile) {
        List<Candidate> projects = IntStream.range(0, profile.projects())
                .mapToObj(a -> new Candidate("p" + a, "Project " + a, null))
                .toList();
        return new Contest(projects, profile, null, profile.longest());
    }

    public static Contest withMoney(Profile profile, long budget, long... costs) {
        List<Candidate> projects = IntStream.range(0, profile.projects())
                .mapToObj(a -> new Candidate("p" + a, "Project " + a, costs[a]))
                .toList();
        return new Contest(projects, profile, new Purse(budget, 2), profile.longest());
    }

    public static Outcome count(Contest contest, String rule, Funding funding) {
        return Tally.count(contest, Rules.byId(rule), funding, Progress.NONE);
    }

    public static double[] shares(Outcome outcome) {
        return outcome.projects().stream().mapToDouble(Allocation::share).toArray();
    }

    /** Every rule that can count this contest, with every funding mode that it goes with. */
    public static List<Outcome> countEveryWay(Contest contest) {
        Profile profile = contest.profile();
        boolean pair = profile.projects() == 2 && profile.complete() && profile.strict();
        List<Outcome> outcomes = new ArrayList<>();
        for (Funding funding : contest.hasCosts() ? Funding.values() : new Funding[] {Funding.OPEN}) {
            for (Rule rule : Rules.validFor(funding)) {
                if (pair || !rule.id().equals("nash-two")) {
                    outcomes.add(Tally.count(contest, rule, funding, Progress.NONE));
                }
            }
        }
        return outcomes;
    }

    /** An election of any vote type, with a liking for awkward ballots, costs and budgets. */
    public static Contest random(long seed, int mostProjects, int mostBallots) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int projects = 1 + random.nextInt(mostProjects);
        Profile profile = randomProfile(random, projects, (int) Math.ceil(Math.pow(mostBallots, random.nextDouble())));
        int style = random.nextInt(5);
        long[] costs =
                LongStream.generate(() -> cost(random, style)).limit(projects).toArray();
        long total = Arrays.stream(costs).sum();
        long budget = switch (random.nextInt(8)) {
            case 0 -> total - random.nextInt(3) + 1;
            case 1 -> Arrays.stream(costs).filter(cost -> random.nextBoolean()).sum() - random.nextInt(2);
            case 2 -> costs[0];
            default -> (long) (total * (0.05 + random.nextDouble()));
        };
        return withMoney(profile, Math.max(1, budget), costs);
    }

    /** The contest with minimums of several kinds, and sometimes a threshold, alternatives and round amounts. */
    public static Contest withRandomConditions(Contest contest, long seed) {
        Random random = new Random(seed * 0x2545F4914F6CDD1DL);
        int style = random.nextInt(5);
        Contest withMinimums = contest.withProjects(project -> project.withMinimum(
                switch (style) {
                    case 0 -> project.cost();
                    case 1 -> (long) (project.cost() * random.nextDouble());
                    case 2 -> project.cost() * random.nextInt(3) / 2;
                    default -> (project.cost() + 1) / 2;
                }));
        int projects = contest.projects().size();
        List<List<String>> exclusive = new ArrayList<>();
        while (projects > 2 && random.nextInt(3) == 0) {
            exclusive.add(random.ints(0, projects)
                    .distinct()
                    .limit(2 + random.nextInt(2))
                    .mapToObj(a -> "p" + a)
                    .toList());
        }
        long threshold =
                random.nextInt(4) == 0 ? random.nextLong(contest.profile().ballots() / 2 + 2) : 0;
        long roundTo = random.nextInt(3) == 0 ? contest.purse().budget() / (1000 + random.nextInt(3000)) : 0;
        return withMinimums.withConditions(new Conditions(threshold, exclusive, roundTo));
    }

    private static long cost(Random random, int style) {
        return switch (style) {
            case 0 -> 100_000L * (1 + random.nextInt(3));
            case 1 -> (long) Math.pow(10, 10 * random.nextDouble());
            case 2 -> random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(10_000_000);
            default -> 100 * (long) (20_000 * Math.exp(1.3 * random.nextGaussian()));
        };
    }

    private static Profile randomProfile(Random random, int projects, int ballots) {
        double skew = new double[] {0, 0.5, 1, 2, 5}[random.nextInt(5)];
        double[][] tastes = new double[1 + random.nextInt(4)][projects];
        for (double[] taste : tastes) {
            Arrays.setAll(taste, a -> Math.exp(skew * random.nextGaussian()));
        }
        int longest = random.nextInt(5) == 0 ? projects : 1 + random.nextInt(Math.min(projects, 15));
        boolean fixedLength = random.nextBoolean();
        double tieChance = new double[] {0, 0, 0.4, 1, 1}[random.nextInt(5)];
        boolean blocs = random.nextInt(5) == 0;
        Profile.Builder builder = Profile.builder(projects);
        for (int ballot = 0; ballot < ballots; ballot++) {
            double[] taste = tastes[random.nextInt(tastes.length)];
            double[] arrival = Arrays.stream(taste)
                    .map(t -> -Math.log(random.nextDouble()) / t)
                    .toArray();
            int[] order = IntStream.range(0, projects)
                    .boxed()
                    .sorted(Comparator.comparingDouble(a -> arrival[a]))
                    .limit(fixedLength ? longest : 1 + random.nextInt(longest))
                    .mapToInt(Integer::intValue)
                    .toArray();
            List<int[]> tiers = new ArrayList<>();
            int from = 0;
            for (int to = 1; to <= order.length; to++) {
                if (to == order.length || random.nextDouble() >= tieChance) {
                    tiers.add(Arrays.copyOfRange(order, from, to));
                    from = to;
                }
            }
            builder.addTiers(tiers.toArray(int[][]::new), blocs ? (long) Math.pow(10, 6 * random.nextDouble()) : 1);
        }
        return builder.build();
    }
}
