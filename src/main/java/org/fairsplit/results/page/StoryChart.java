package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.Comparator;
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
 * The one picture of a project's story: bars, and the mark that they had to reach.
 *
 * @param target null where bars are only compared with each other
 * @param note how to read it, or an empty text
 */
public record StoryChart(String title, @Nullable Bar target, List<Bar> bars, String note) {
    private static final int MOST_ROUNDS = 5;

    /** {@code kind} is {@code enough} or {@code below} against a target, else {@code own} or {@code other}. */
    public record Bar(String label, String value, double width, String kind) {}

    private record Figure(String label, String shown, double value, boolean own) {}

    /** Null for a project that nobody chose, which has nothing to show. */
    static @Nullable StoryChart of(Facts facts, Fate fate) {
        return fate.project().supporters() == 0 ? null : new Drawing(facts, fate, fate.project(), facts.words).choose();
    }

    private record Drawing(Facts facts, Fate fate, Allocation project, ResultWording words) {
        StoryChart choose() {
            Outcome outcome = facts.outcome;
            Allocation rival = fate.rival();
            Round round = fate.round();

            Double level = outcome.explanation().claimLevel();
            if (project.reason() == Reason.BELOW_THRESHOLD) {
                return threshold();
            }
            if (facts.budget.draw()) {
                return support();
            }
            if (project.reason() == Reason.OVER_BUDGET) {
                return againstNeed(
                        "budget",
                        List.of(money(
                                say("wholeBudget"),
                                Objects.requireNonNull(outcome.purse()).budget())),
                        "");
            }
            if (rival != null) {
                return against(rival);
            }
            if (fate.steps().stream().anyMatch(step -> step.shortBy() != null)) {
                return counts();
            }
            if (outcome.explanation().endowment() != null) {
                return againstNeed("shares", List.of(roughly(say("together"), fate.pooled())), "");
            }
            if (round != null) {
                return moneyLeft(project.funded() ? round.number() - 1 : round.number());
            }
            if (!project.funded() && level != null && Double.isFinite(project.claim())) {
                return claim(level);
            }
            if (project.funded() && outcome.funding() == Funding.CAPPED && !Facts.complete(project)) {
                return chart("gets", money(say("cost"), Objects.requireNonNull(project.cost())), List.of(gets()), "");
            }
            return support();
        }

        private StoryChart threshold() {

            return chart(
                    facts.outcome.byPoints() ? "score" : "support",
                    count(say("needed"), facts.outcome.conditions().threshold(), false),
                    List.of(count(facts.name(project.id()), fate.support(), true)),
                    "");
        }

        /** Each count that left it short. Counts in between have no figure for it. */
        private StoryChart counts() {
            List<Figure> figures = new ArrayList<>();
            boolean returned = false;
            for (Step step : fate.steps()) {
                returned |= step.kind() == Step.Kind.RETURNED;
                if (step.shortBy() != null) {
                    figures.add(roughly(
                            say(returned ? "secondChance" : "inCount", step.count()),
                            Objects.requireNonNull(step.amount())));
                }
            }
            if (project.funded()) {
                figures.add(gets());
            }
            double shares = Objects.requireNonNull(facts.outcome.purse()).budget() * facts.shareOfVoters(project);
            boolean spread = figures.stream().allMatch(figure -> figure.value() < 0.95 * shares);
            return againstNeed(
                    "counts", figures, spread ? say("sharedNote", words.roughly((long) shares)) : say("countsNote"));
        }

        private StoryChart moneyLeft(int lastRound) {
            List<Round> rounds = facts.outcome.explanation().rounds();
            List<Figure> figures = new ArrayList<>();
            figures.add(money(
                    say("atStart"),
                    Objects.requireNonNull(facts.outcome.purse()).budget()));
            for (Round round : rounds.subList(Math.max(0, lastRound - MOST_ROUNDS), lastRound)) {
                figures.add(money(say("afterRound", round.number(), facts.name(round.project())), round.left()));
            }
            return againstNeed("left", figures, "");
        }

        private StoryChart claim(double level) {
            return chart(
                    "claim",
                    new Figure(say("level"), words.claimBeside(level, project.claim()), level, false),
                    List.of(new Figure(
                            say("itsClaim"), words.claimBeside(project.claim(), level), project.claim(), true)),
                    "");
        }

        /** By what decided between them: their weights under pf, and otherwise which won first. */
        private StoryChart against(Allocation rival) {
            Step step = fate.steps().stream()
                    .filter(own -> rival.id().equals(own.other()))
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            if (step == null) {
                return chart("support", null, List.of(supporters(project), supporters(rival)), "");
            }
            double own = Objects.requireNonNull(step.weight());
            double other = Objects.requireNonNull(step.otherWeight());
            return chart(
                    "weight",
                    null,
                    List.of(
                            new Figure(facts.name(project.id()), words.claimBeside(own, other), own, true),
                            new Figure(facts.name(rival.id()), words.claimBeside(other, own), other, false)),
                    say("weightNote", step.count()));
        }

        /** Beside the most chosen project, and the least chosen of those that won. */
        private StoryChart support() {
            Stream<Allocation> leastChosenWinner = facts.outcome.projects().stream()
                    .filter(Allocation::funded)
                    .min(Comparator.comparingLong(Allocation::supporters))
                    .stream();
            List<Figure> figures = Stream.concat(Stream.of(facts.mostChosen(), project), leastChosenWinner)
                    .distinct()
                    .sorted(Comparator.comparingLong(Allocation::supporters).reversed())
                    .map(this::supporters)
                    .toList();
            return chart(
                    "support", null, figures, figures.size() > 1 && !facts.budget.draw() ? say("supportNote") : "");
        }

        private StoryChart againstNeed(String title, List<Figure> figures, String note) {
            return chart(title, money(say("needed"), Facts.needs(project)), figures, note);
        }

        private StoryChart chart(String title, @Nullable Figure target, List<Figure> figures, String note) {
            double longest = Stream.concat(Stream.ofNullable(target), figures.stream())
                    .mapToDouble(Figure::value)
                    .max()
                    .orElseThrow();
            return new StoryChart(
                    say("title." + title),
                    target == null ? null : bar(target, longest, "target"),
                    figures.stream()
                            .map(figure -> bar(figure, longest, kind(figure, target)))
                            .toList(),
                    note);
        }

        private static String kind(Figure figure, @Nullable Figure target) {
            if (target == null) {
                return figure.own() ? "own" : "other";
            }
            return figure.value() < target.value() ? "below" : "enough";
        }

        private static Bar bar(Figure figure, double longest, String kind) {
            return new Bar(figure.label(), figure.shown(), ResultWording.width(figure.value(), longest), kind);
        }

        private Figure gets() {
            return money(say("gets"), Objects.requireNonNull(project.amount()));
        }

        private Figure supporters(Allocation any) {
            return count(facts.name(any.id()), any.supporters(), any.equals(project));
        }

        private Figure money(String label, long amount) {
            return new Figure(label, words.money(amount), (double) amount, true);
        }

        private Figure roughly(String label, long amount) {
            return new Figure(label, words.roughly(amount), (double) amount, true);
        }

        private Figure count(String label, long count, boolean own) {
            return new Figure(label, words.texts().number(count), (double) count, own);
        }

        private String say(String key, Object... arguments) {
            return words.get("story.chart." + key, arguments);
        }
    }
}
