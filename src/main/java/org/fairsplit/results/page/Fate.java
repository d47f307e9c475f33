package org.fairsplit.results.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/**
 * What settled one project's amount, in no language. {@link Story} words it, and {@link StoryChart} draws it.
 *
 * @param steps what happened to it while pf met minimums and alternatives, in order
 * @param round under a rule with rounds, the one that funded it or after which it was out
 * @param rival the project that it gave way to in the end: its alternative, or one that room was made for
 */
record Fate(
        Outcome outcome,
        Allocation project,
        Ground ground,
        List<Step> steps,
        @Nullable Round round,
        @Nullable Allocation rival) {

    /** The count's {@link Reason}, told apart by the kind of rule wherever that changes the explanation. */
    enum Ground {
        // Under any rule.
        NO_SUPPORT,
        BELOW_THRESHOLD,
        OVER_BUDGET,
        // Under pf.
        FAIR_SPLIT,
        FELL_SHORT,
        PASSED_OVER,
        ALTERNATIVE_KEPT,
        // Under a rule with rounds.
        WON_ROUND,
        ALTERNATIVE_WON,
        AFTER_STOP,
        LOST_TIE,
        TOO_FEW_SUPPORTERS,
        SHARES_SPENT,
        OUTRUN,
        IN_NO_ROUND,
        // Under a rule with a formula.
        ONLY_ELIGIBLE,
        FORMULA
    }

    static Fate of(Outcome outcome, Allocation project) {
        List<Step> steps = outcome.explanation().steps().stream()
                .filter(step -> step.project().equals(project.id()))
                .toList();
        Round round =
                project.round() == null ? null : outcome.explanation().rounds().get(project.round() - 1);
        Stream<String> rivals = round != null
                ? Stream.of(round.project())
                : steps.stream().map(Step::other).filter(Objects::nonNull);
        Allocation rival = project.reason() == Reason.EXCLUDED || project.reason() == Reason.PASSED_OVER
                ? rivals.reduce((earlier, later) -> later)
                        .flatMap(outcome::project)
                        .orElse(null)
                : null;
        return new Fate(outcome, project, ground(outcome, project), steps, round, rival);
    }

    private static Ground ground(Outcome outcome, Allocation project) {
        boolean fair = outcome.rule().equals("pf");
        return switch (project.reason()) {
            case NO_SUPPORT -> Ground.NO_SUPPORT;
            case BELOW_THRESHOLD -> Ground.BELOW_THRESHOLD;
            case OVER_BUDGET -> Ground.OVER_BUDGET;
            case BELOW_MINIMUM -> Ground.FELL_SHORT;
            case PASSED_OVER -> Ground.PASSED_OVER;
            case EXCLUDED -> fair ? Ground.ALTERNATIVE_KEPT : Ground.ALTERNATIVE_WON;
            case AFTER_STOP -> Ground.AFTER_STOP;
            case LOST_TIE -> Ground.LOST_TIE;
            default ->
                fair
                        ? Ground.FAIR_SPLIT
                        : outcome.funding() == Funding.WHOLE ? inRounds(outcome, project) : byFormula(outcome, project);
        };
    }

    private static Ground inRounds(Outcome outcome, Allocation project) {
        Double endowment = outcome.explanation().endowment();
        if (project.funded()) {
            return Ground.WON_ROUND;
        }
        if (endowment != null) {
            return endowment * project.supporters() < Facts.needs(project)
                    ? Ground.TOO_FEW_SUPPORTERS
                    : Ground.SHARES_SPENT;
        }
        return project.round() == null ? Ground.IN_NO_ROUND : Ground.OUTRUN;
    }

    private static Ground byFormula(Outcome outcome, Allocation project) {
        boolean alone = outcome.conditions().threshold() > 0
                && outcome.projects().stream()
                        .noneMatch(other -> !other.equals(project)
                                && other.reason() != Reason.BELOW_THRESHOLD
                                && other.supporters() > 0);
        return alone ? Ground.ONLY_ELIGIBLE : Ground.FORMULA;
    }

    /** For the grounds that always have one. */
    Round decidingRound() {
        return Objects.requireNonNull(round);
    }

    @Nullable
    Step lastStep() {
        return steps.isEmpty() ? null : steps.get(steps.size() - 1);
    }

    boolean inLastCount() {
        return steps.isEmpty() || outcome.certificate().lastCount().containsKey(project.id());
    }

    /** How many other projects left after the same count, and so share this step's gains. */
    long leftWith(Step step) {
        return outcome.explanation().steps().stream()
                .filter(other -> other.count() == step.count()
                        && !other.equals(step)
                        && !other.gains().isEmpty())
                .count();
    }

    /** The winner that gained most when it left. Where several left together, the gains are not this one's alone. */
    @Nullable
    String heir() {
        Step last = lastStep();
        if (last == null || last.gains().isEmpty() || leftWith(last) > 0) {
            return null;
        }
        String first = last.gains().get(0).project();
        return outcome.project(first).orElseThrow().funded() ? first : null;
    }

    /** What the threshold is set against: its points, or else its supporters. */
    long support() {
        return outcome.byPoints() ? Objects.requireNonNull(project.score()) : project.supporters();
    }

    /** Under equal shares, each voter's money. */
    double endowment() {
        return Objects.requireNonNull(outcome.explanation().endowment());
    }

    /** Under equal shares, its supporters' money together. */
    long pooled() {
        return (long) (endowment() * project.supporters());
    }

    boolean roundedToNothing() {
        return !project.funded() && project.share() > 0;
    }
}
