package org.fairsplit.tally.engine;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Rule;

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
    /** The least that each project can use, in minor units: its cost under whole funding, and zero where none is set. */
    public final long[] minimums;

    /** The contest's conditions, without any that this funding mode has no use for. */
    public final Conditions conditions;

    /** Whether each project meets the threshold. */
    public final boolean[] eligible;

    private final Runnable onStep;
    private final Map<Integer, Set<Integer>> alternatives = new HashMap<>();

    private Count(Contest contest, Rule rule, Funding funding, Runnable onStep) {
        this.contest = contest;
        this.profile = contest.profile();
        this.rule = rule;
        this.funding = funding;
        this.onStep = onStep;
        this.projects = profile.projects();
        this.tree = new PrefixTree(profile);
        this.supportersByRank = tree.supportersByRank();
        this.supporters = new long[projects];
        this.caps = new double[projects];
        this.minimums = new long[projects];
        this.eligible = new boolean[projects];
        this.conditions = funding == Funding.WHOLE ? contest.conditions().withRoundTo(0) : contest.conditions();
        Map<String, Integer> indexes = new HashMap<>();
        for (int a = 0; a < projects; a++) {
            supporters[a] = Arrays.stream(supportersByRank[a]).sum();
            caps[a] = funding == Funding.OPEN ? 1 : (double) cost(a) / budget();
            minimums[a] = switch (funding) {
                case OPEN -> 0;
                case CAPPED ->
                    Objects.requireNonNullElse(contest.projects().get(a).minimum(), 0L);
                case WHOLE -> cost(a);
            };
            BigDecimal support = contest.points().isEmpty()
                    ? BigDecimal.valueOf(supporters[a])
                    : contest.points().get(a);
            eligible[a] = support.compareTo(BigDecimal.valueOf(conditions.threshold())) >= 0;
            indexes.put(id(a), a);
        }
        for (List<String> ids : conditions.exclusive()) {
            List<Integer> group = ids.stream()
                    .map(id -> Objects.requireNonNull(indexes.get(id)))
                    .toList();
            for (int a : group) {
                group.stream()
                        .filter(b -> b != a)
                        .forEach(alternatives.computeIfAbsent(a, key -> new TreeSet<>())::add);
            }
        }
    }

    public static Count of(Contest contest, Rule rule, Funding funding, Progress progress) {
        if (!rule.supports(funding)) {
            throw new CountException(
                    CountException.Kind.REFUSED, Message.of("tally.wrongFunding", rule.id(), funding.id()));
        }
        requireCountable(contest, funding);
        Profile profile = contest.profile();
        Optional<Message> objection = rule.objectionMessage(profile.projects(), profile.shortest(), profile.longest());
        if (objection.isPresent()) {
            throw new CountException(CountException.Kind.REFUSED, objection.get());
        }
        Contradictions.refuse(contest, rule, funding);
        int[] steps = {0};
        return new Count(contest, rule, funding, () -> progress.step(rule.id(), ++steps[0]));
    }

    /** The same count without conditions, in which only these projects, in ascending order, stay on the ballots. */
    public Count among(int[] kept) {
        List<Candidate> some =
                Arrays.stream(kept).mapToObj(contest.projects()::get).toList();
        return new Count(
                new Contest(some, profile.among(kept), contest.purse(), contest.longestBallot()),
                rule,
                funding,
                onStep);
    }

    /** Whether a project gets its minimum or nothing, so that guarantees hold only up to one project. */
    public boolean hasMinimums() {
        return funding == Funding.WHOLE || (funding == Funding.CAPPED && contest.hasMinimums());
    }

    public double minimumShare(int project) {
        return minimums[project] == 0 ? 0 : (double) minimums[project] / budget();
    }

    /** The projects that cannot be funded together with this one, in the published order. */
    public Set<Integer> alternativesTo(int project) {
        return alternatives.getOrDefault(project, Set.of());
    }

    public static void requireCountable(Contest contest, Funding funding) {
        if (funding != Funding.OPEN && !contest.hasCosts()) {
            throw new CountException(CountException.Kind.REFUSED, Message.of("tally.needsCosts", funding.id()));
        }
        if (contest.profile().ballots() == 0) {
            long blank = contest.profile().blank();
            throw new CountException(
                    CountException.Kind.NO_BALLOTS,
                    blank == 0 ? Message.of("tally.noBallots") : Message.of("tally.onlyBlankBallots", blank));
        }
    }

    public void step() {
        onStep.run();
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
                Message.of("tally.notCertified", rule.id(), String.join(" ", faults)));
    }
}
