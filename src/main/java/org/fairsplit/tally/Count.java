package org.fairsplit.tally;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One contest made ready for one rule and funding mode. */
final class Count {
    final Contest contest;
    final Profile profile;
    final Rule rule;
    final Funding funding;
    final PrefixTree tree;
    final int projects;
    /** The largest share that each project can take. */
    final double[] caps;
    /** By project, then by place from zero. */
    final long[][] supportersByRank;

    final long[] supporters;
    private final Progress progress;
    private int steps;

    private Count(Contest contest, Rule rule, Funding funding, Progress progress) {
        this.contest = contest;
        this.profile = contest.profile();
        this.rule = rule;
        this.funding = funding;
        this.progress = progress;
        this.projects = profile.projects();
        this.tree = new PrefixTree(profile);
        this.supportersByRank = tree.supportersByRank();
        this.supporters = new long[projects];
        this.caps = new double[projects];
        for (int a = 0; a < projects; a++) {
            supporters[a] = Arrays.stream(supportersByRank[a]).sum();
            caps[a] = funding == Funding.OPEN ? 1 : (double) cost(a) / budget();
        }
    }

    static Count of(Contest contest, Rule rule, Funding funding, Progress progress) {
        Rules.requirePairing(rule, funding);
        requireCountable(contest, funding);
        Profile profile = contest.profile();
        Optional<String> objection = rule.objection(profile.projects(), profile.shortest(), profile.longest());
        if (objection.isPresent()) {
            throw new CountException(CountException.Kind.REFUSED, objection.get());
        }
        return new Count(contest, rule, funding, progress);
    }

    static void requireCountable(Contest contest, Funding funding) {
        if (funding != Funding.OPEN && !contest.hasCosts()) {
            throw new CountException(
                    CountException.Kind.REFUSED,
                    "The funding mode " + funding.id() + " needs a budget and a cost for every project.");
        }
        if (contest.profile().ballots() == 0) {
            long blank = contest.profile().blank();
            throw new CountException(
                    CountException.Kind.NO_BALLOTS,
                    "There are no ballots to count" + (blank == 0 ? "." : ", only blank ones (" + blank + ")."));
        }
    }

    void step() {
        progress.step(rule.id(), ++steps);
    }

    long budget() {
        return Objects.requireNonNull(contest.purse()).budget();
    }

    long cost(int project) {
        return Objects.requireNonNull(contest.projects().get(project).cost());
    }

    String id(int project) {
        return contest.projects().get(project).id();
    }

    Map<String, Double> byId(double[] values) {
        Map<String, Double> byId = new LinkedHashMap<>();
        for (int a = 0; a < projects; a++) {
            byId.put(id(a), values[a]);
        }
        return byId;
    }

    /** The reverse of {@link #byId}; a project that is missing gets zero. */
    double[] byIndex(Map<String, Double> values) {
        return IntStream.range(0, projects)
                .mapToDouble(a -> values.getOrDefault(id(a), 0.0))
                .toArray();
    }

    CountException notCertified(List<String> faults) {
        return new CountException(
                CountException.Kind.NOT_CERTIFIED,
                "The count by " + rule.id() + " could not be certified. " + String.join(" ", faults));
    }
}
