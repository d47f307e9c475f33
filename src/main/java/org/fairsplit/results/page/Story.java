package org.fairsplit.results.page;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/** One project's result in three sentences: who chose it, what happened, and why that settled it. */
final class Story {
    private final Facts facts;
    private final Outcome outcome;
    private final ResultWording words;
    private final Allocation project;

    private Story(Facts facts, Allocation project) {
        this.facts = facts;
        this.outcome = facts.outcome;
        this.words = facts.words;
        this.project = project;
    }

    /** {@code draw} is null unless the budget's draw has been held. */
    static List<String> sentences(Facts facts, Allocation project, @Nullable PublicDraw draw) {
        var story = new Story(facts, project);
        List<String> rest = facts.budget.draw() ? story.inDraw(draw) : project.funded() ? story.won() : story.lost();
        return List.of(story.support(), rest.get(0), rest.get(1));
    }

    /** A few words on why a project got nothing. Empty where its support says it all. */
    static String cause(Facts facts, Allocation project) {
        return switch (project.reason()) {
            case BELOW_MINIMUM, PASSED_OVER, EXCLUDED, SUPPORTERS_SHORT, BELOW_THRESHOLD, OVER_BUDGET, LOST_TIE ->
                facts.words.get("story.cause." + project.reason().id());
            case DID_NOT_FIT, AFTER_STOP, WEAK_CLAIM, SERVED_BY_OTHERS -> facts.words.get("story.cause.ran-out");
            default -> "";
        };
    }

    private String support() {
        if (project.supporters() == 0) {
            return words.get("why.support", 0, "");
        }
        String share = words.percent(facts.shareOfVoters(project));
        Long points = facts.points(project);
        if (points != null) {
            return say("supportPoints", project.supporters(), outcome.ballots(), share, points);
        }
        return say(
                facts.hasPlaces() ? "supportFirst" : "support",
                project.supporters(),
                outcome.ballots(),
                share,
                project.supportersByRank().get(0));
    }

    private List<String> inDraw(@Nullable PublicDraw draw) {
        if (!project.funded()) {
            return List.of(
                    project.reason() == Reason.BELOW_THRESHOLD ? firstReason() : say("noShare"), say("noChance"));
        }
        String chance = say("chance", words.percent(project.share()));
        if (draw == null || draw.winner() == null) {
            return List.of(chance, words.get("draw.pending"));
        }
        return List.of(
                chance,
                project.id().equals(draw.winner())
                        ? say("drawn")
                        : words.get("draw.winnerIs", facts.name(draw.winner())));
    }

    private List<String> won() {
        return List.of(gets(), outcome.rule().equals("pf") ? wonFairly() : wonOtherwise());
    }

    private String gets() {
        Long amount = project.amount();
        Long cost = project.cost();
        if (amount == null) {
            return say("getsShare", words.percent(project.share()));
        }
        if (outcome.funding() == Funding.OPEN || cost == null) {
            return say("getsAmount", words.money(amount), words.percent(project.share()));
        }
        return Facts.complete(project)
                ? say("getsFull", words.money(amount))
                : say("getsPart", words.money(amount), words.percent((double) amount / cost), words.money(cost));
    }

    private String wonFairly() {
        Step last = lastStep();
        if (last != null
                && Set.of(Step.Kind.KEPT, Step.Kind.LEFTOVER, Step.Kind.RETURNED)
                        .contains(last.kind())) {
            return say(last.kind().id());
        }
        return say(Facts.complete(project) ? "covered" : "fairPart");
    }

    private String wonOtherwise() {
        Round round = facts.round(project);
        return round == null
                ? words.get("why.formula.other")
                : say("wonRound", round.number(), words.money(round.left() + round.cost()));
    }

    private List<String> lost() {
        if (project.share() > 0) {
            return List.of(say("tiny"), say("nothing"));
        }
        return switch (project.reason()) {
            case NO_SUPPORT -> List.of(say("noSupport"), say("nothing"));
            case OVER_BUDGET -> List.of(say("overBudget", words.money(Facts.needs(project))), say("nothing"));
            case LOST_TIE -> List.of(say("lostTie"), say("thenTooDear"));
            case AFTER_STOP -> List.of(say("byScore"), words.get("why.afterStop"));
            case EXCLUDED, PASSED_OVER -> gaveWay();
            case BELOW_MINIMUM -> fellShort();
            case BELOW_THRESHOLD -> onlyReason();
            default -> outcome.rule().equals("pf") ? byClaim() : byRounds();
        };
    }

    private List<String> gaveWay() {
        Allocation other = facts.rival(project);
        if (other == null) {
            return onlyReason();
        }
        String name = facts.name(other.id());
        if (project.reason() == Reason.PASSED_OVER) {
            return List.of(
                    say("noRoomForAll", name, other.supporters()), say(other.funded() ? "gaveWay" : "rivalLostToo"));
        }
        if (!other.funded()) {
            return List.of(say("alternativeFirst", name), say("rivalLostToo"));
        }
        Round round = facts.round(project);
        return List.of(
                say("alternative", name),
                round == null ? say("alternativeKept") : say("alternativeWon", round.number()));
    }

    private List<String> fellShort() {
        Step last = lastStep();
        if (last == null || last.amount() == null || last.shortBy() == null) {
            return onlyReason();
        }
        String shortfall = say(
                outcome.funding() == Funding.WHOLE ? "short" : "shortOfMinimum",
                words.roughly(last.amount()),
                words.money(last.amount() + last.shortBy()));
        if (last.kind() == Step.Kind.NO_ROOM) {
            return List.of(shortfall, say("noRoom"));
        }
        // Where several left together, the gains are not this one's alone.
        boolean alone = facts.leftWith(last) == 0;
        Optional<String> heir = last.gains().stream()
                .findFirst()
                .map(Step.Gain::project)
                .filter(id -> alone && outcome.project(id).orElseThrow().funded());
        return List.of(
                shortfall, heir.map(id -> say("droppedFor", facts.name(id))).orElseGet(() -> say("dropped")));
    }

    private List<String> byClaim() {
        Double level = outcome.explanation().claimLevel();
        if (level == null) {
            return onlyReason();
        }
        return List.of(
                say("claims"),
                project.reason() == Reason.SERVED_BY_OTHERS
                        ? say("servedByOthers")
                        : say(
                                "weakClaim",
                                words.claimBeside(project.claim(), level),
                                words.claimBeside(level, project.claim())));
    }

    private List<String> byRounds() {
        Double endowment = outcome.explanation().endowment();
        long cost = Facts.needs(project);
        if (endowment != null) {
            long together = (long) (endowment * project.supporters());
            double share = (double) Objects.requireNonNull(outcome.purse()).budget() / outcome.ballots();
            return List.of(
                    say(
                            endowment > share + 1 ? "sharesRaised" : "shares",
                            words.money(Math.round(endowment)),
                            words.roughly(together)),
                    say(together < cost ? "tooFew" : "spent", words.money(cost)));
        }
        Round round = facts.round(project);
        if (round == null) {
            return onlyReason();
        }
        return List.of(
                say(MethodView.strength(outcome).equals("score") ? "aheadByScore" : "aheadByClaim", round.number()),
                say("left", words.money(round.left()), words.money(cost)));
    }

    private List<String> onlyReason() {
        return List.of(firstReason(), say("nothing"));
    }

    private String firstReason() {
        return new Reasons(facts, project).sentences().stream().findFirst().orElseGet(() -> say("noShare"));
    }

    private @Nullable Step lastStep() {
        List<Step> steps = facts.steps(project);
        return steps.isEmpty() ? null : steps.get(steps.size() - 1);
    }

    private String say(String key, Object... arguments) {
        return words.get("story." + key, arguments);
    }
}
