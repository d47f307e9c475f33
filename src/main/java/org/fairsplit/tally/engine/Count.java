package org.fairsplit.tally.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;

/** One contest made ready for one rule and funding mode. */
public final class Count {
    public final Contest contest;
    public final Profile profile;
    public final Rule rule;
    public final Funding funding;
    public final PrefixTree tree;
    public final int projects;
    /** The largest share that each project can take. */
    public final double[] caps;
    /** By project, then by place from zero. */
    public final long[][] supportersByRank;

    public final long[] supporters;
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

    public static Count of(Contest contest, Rule rule, Funding funding, Progress progress) {
        Rules.requirePairing(rule, funding);
        requireCountable(contest, funding);
        Profile profile = contest.profile();
        Optional<String> objection = rule.objection(profile.projects(), profile.shortest(), profile.longest());
        if (objection.isPresent()) {
            throw new CountException(CountException.Kind.REFUSED, objection.get());
        }
        return new Count(contest, rule, funding, progress);
    }

    public static void requireCountable(Contest contest, Funding funding) {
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

    public void step() {
        progress.step(rule.id(), ++steps);
    }

    public long budget() {
        return Objects.requireNonNull(contest.purse()).budget();
    }

    public long cost(int project) {
        return Objects.requireNonNull(contest.projects().get(project).cost());
    }

    public String id(int project) {
        return contest.projects().get(project).id();
    }

    public Map<String, Double> byId(double[] values) {
        Map<String, Double> byId = new LinkedHashMap<>();
        for (int a = 0; a < projects; a++) {
            byId.put(id(a), values[a]);
        }
        return byId;
    }

    /** The reverse of {@link #byId}; a project that is missing gets zero. */
    public double[] byIndex(Map<String, Double> values) {
        return IntStream.range(0, projects)
                .mapToDouble(a -> values.getOrDefault(id(a), 0.0))
                .toArray();
    }

    public CountException notCertified(List<String> faults) {
        return new CountException(
                CountException.Kind.NOT_CERTIFIED,
                "The count by " + rule.id() + " could not be certified. " + String.join(" ", faults));
    }
}
