package org.fairsplit.results.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.results.page.Fate.Ground;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/** Words a project's {@link Fate}: in a few words, in three sentences, and in full. */
final class Story {
    final Facts facts;
    final Fate fate;
    private final Outcome outcome;
    private final Allocation project;
    private final ResultWording words;

    Story(Facts facts, Allocation project) {
        this.facts = facts;
        this.fate = Fate.of(facts.outcome, project);
        this.outcome = facts.outcome;
        this.project = project;
        this.words = facts.words;
    }

    /** A few words on why it got nothing. Empty for a winner, and where its support says it all. */
    String cause() {
        return project.funded()
                ? ""
                : switch (project.reason()) {
                    case BELOW_MINIMUM,
                            PASSED_OVER,
                            EXCLUDED,
                            SUPPORTERS_SHORT,
                            BELOW_THRESHOLD,
                            OVER_BUDGET,
                            LOST_TIE -> brief("cause." + project.reason().id());
                    case DID_NOT_FIT, AFTER_STOP, WEAK_CLAIM, SERVED_BY_OTHERS -> brief("cause.ran-out");
                    default -> "";
                };
    }

    /** Who chose it, what happened, and why that settled it. {@code draw} is null unless the budget's draw has been held. */
    List<String> sentences(@Nullable PublicDraw draw) {
        List<String> rest = facts.budget.draw() ? inDraw(draw) : project.funded() ? List.of(gets(), won()) : lost();
        return List.of(support(), rest.get(0), rest.get(1));
    }

    /** The whole reason for its amount, with the count's figures. Empty if nobody chose it. */
    List<String> reasons() {
        List<String> all = new ArrayList<>(
                switch (fate.ground()) {
                    case NO_SUPPORT, IN_NO_ROUND -> List.<String>of();
                    case BELOW_THRESHOLD ->
                        List.of(full(
                                outcome.byPoints() ? "belowThresholdPoints" : "belowThreshold",
                                outcome.conditions().threshold(),
                                fate.support()));
                    case OVER_BUDGET ->
                        List.of(full(outcome.funding() == Funding.WHOLE ? "overBudget" : "overBudgetMinimum"));
                    case FAIR_SPLIT, FELL_SHORT, PASSED_OVER, ALTERNATIVE_KEPT -> bySteps();
                    case WON_ROUND -> wonRound(fate.decidingRound());
                    case ALTERNATIVE_WON ->
                        List.of(full(
                                "excluded", rivalName(), fate.decidingRound().number()));
                    case AFTER_STOP -> List.of(full("afterStop"));
                    case LOST_TIE -> List.of(full("lostTie"));
                    case TOO_FEW_SUPPORTERS ->
                        List.of(full("tooFew", endowment(), words.money(fate.pooled()), needs()));
                    case SHARES_SPENT -> List.of(full("spent", endowment(), needs()));
                    case OUTRUN -> outrunIn(fate.decidingRound());
                    case ONLY_ELIGIBLE -> List.of(full("onlyEligible"));
                    case FORMULA ->
                        outcome.funding() == Funding.CAPPED
                                ? List.of(formula(), full(Facts.complete(project) ? "full" : "scaled"))
                                : List.of(formula());
                });
        long unit = outcome.conditions().roundTo();
        if (fate.roundedToNothing()) {
            all.add(full(unit > 1 ? "rounded" : "tiny", words.money(unit)));
        } else if (project.funded()
                && !Facts.complete(project)
                && unit > Math.pow(10, words.denomination().decimals())) {
            all.add(full("rounded", words.money(unit)));
        }
        return all;
    }

    /** A loser's score, or its cost for each voter who chose it, beside the winners'; or an empty text. */
    String besideWinners() {
        if (!project.funded() && fate.round() != null && byScore() && fate.rival() == null) {
            return score(fate.decidingRound());
        }
        return fate.ground() == Ground.FELL_SHORT && outcome.funding() == Funding.WHOLE ? perSupporter() : "";
    }

    private String support() {
        if (project.supporters() == 0) {
            return full("support", 0, "");
        }
        String share = words.percent(facts.shareOfVoters(project));
        Long points = facts.points(project);
        return brief(
                points != null ? "supportPoints" : facts.hasPlaces() ? "supportFirst" : "support",
                project.supporters(),
                outcome.ballots(),
                share,
                requireNonNullElse(points, project.supportersByRank().get(0)));
    }

    private List<String> inDraw(@Nullable PublicDraw draw) {
        if (!project.funded()) {
            return List.of(
                    fate.ground() == Ground.BELOW_THRESHOLD ? firstReason() : brief("noShare"), brief("noChance"));
        }
        String chance = brief("chance", words.percent(project.share()));
        if (draw == null || draw.winner() == null) {
            return List.of(chance, words.get("draw.pending"));
        }
        return List.of(
                chance,
                project.id().equals(draw.winner())
                        ? brief("drawn")
                        : words.get("draw.winnerIs", facts.name(draw.winner())));
    }

    private String gets() {
        Long amount = project.amount();
        Long cost = project.cost();
        if (amount == null) {
            return brief("getsShare", words.percent(project.share()));
        }
        if (outcome.funding() == Funding.OPEN || cost == null) {
            return brief("getsAmount", words.money(amount), words.percent(project.share()));
        }
        return Facts.complete(project)
                ? brief("getsFull", words.money(amount))
                : brief("getsPart", words.money(amount), words.percent((double) amount / cost), words.money(cost));
    }

    private String won() {
        Round round = fate.round();
        Step last = fate.lastStep();
        if (fate.ground() != Ground.FAIR_SPLIT) {
            return round == null
                    ? full("formula.other")
                    : brief("wonRound", round.number(), words.money(round.left() + round.cost()));
        }
        if (last != null
                && List.of(Step.Kind.KEPT, Step.Kind.LEFTOVER, Step.Kind.RETURNED)
                        .contains(last.kind())) {
            return brief(last.kind().id());
        }
        return brief(Facts.complete(project) ? "covered" : "fairPart");
    }

    private List<String> lost() {
        if (fate.roundedToNothing()) {
            return soNothing(brief("tiny"));
        }
        return switch (fate.ground()) {
            case NO_SUPPORT -> soNothing(brief("noSupport"));
            case OVER_BUDGET -> soNothing(brief("overBudget", needs()));
            case FAIR_SPLIT -> weakClaim();
            case FELL_SHORT -> fellShort();
            case PASSED_OVER ->
                List.of(
                        brief("noRoomForAll", rivalName(), rival().supporters()),
                        brief(rival().funded() ? "gaveWay" : "rivalLostToo"));
            case ALTERNATIVE_KEPT ->
                rival().funded()
                        ? List.of(brief("alternative", rivalName()), brief("alternativeKept"))
                        : List.of(brief("alternativeFirst", rivalName()), brief("rivalLostToo"));
            case ALTERNATIVE_WON ->
                List.of(
                        brief("alternative", rivalName()),
                        brief("alternativeWon", fate.decidingRound().number()));
            case AFTER_STOP -> List.of(brief("byScore"), full("afterStop"));
            case LOST_TIE -> List.of(brief("lostTie"), brief("thenTooDear"));
            case TOO_FEW_SUPPORTERS -> List.of(shares(), brief("tooFew", needs()));
            case SHARES_SPENT -> List.of(shares(), brief("spent", needs()));
            case OUTRUN ->
                List.of(
                        brief(
                                byScore() ? "aheadByScore" : "aheadByClaim",
                                fate.decidingRound().number()),
                        brief("left", words.money(fate.decidingRound().left()), needs()));
            case BELOW_THRESHOLD, WON_ROUND, IN_NO_ROUND, ONLY_ELIGIBLE, FORMULA -> soNothing(firstReason());
        };
    }

    private List<String> fellShort() {
        Step last = fate.lastStep();
        if (last == null || last.amount() == null || last.shortBy() == null) {
            return soNothing(firstReason());
        }
        String heir = fate.heir();
        return List.of(
                brief(
                        outcome.funding() == Funding.WHOLE ? "short" : "shortOfMinimum",
                        words.roughly(last.amount()),
                        words.money(last.amount() + last.shortBy())),
                last.kind() == Step.Kind.NO_ROOM
                        ? brief("noRoom")
                        : heir == null ? brief("dropped") : brief("droppedFor", facts.name(heir)));
    }

    private List<String> weakClaim() {
        Double level = outcome.explanation().claimLevel();
        if (level == null) {
            return soNothing(firstReason());
        }
        return List.of(
                brief("claims"),
                project.reason() == Reason.SERVED_BY_OTHERS
                        ? brief("servedByOthers")
                        : brief(
                                "weakClaim",
                                words.claimBeside(project.claim(), level),
                                words.claimBeside(level, project.claim())));
    }

    private List<String> bySteps() {
        List<String> all = new ArrayList<>(new StepSentences(facts, fate).all());
        if (fate.inLastCount()) {
            all.addAll(inLastCount());
        }
        return all;
    }

    private List<String> inLastCount() {
        Double level = outcome.explanation().claimLevel();
        if (project.reason() == Reason.HELD_AT_MINIMUM) {
            return List.of(words.get("step.held"));
        }
        if (Facts.complete(project) && !Facts.unrestricted(outcome)) {
            return List.of(words.get("step.full"));
        }
        if (level == null) {
            // Then either all that was ranked fits, or the only ranked project takes the whole budget.
            return List.of(full(Facts.complete(project) ? "allFit" : "wholeBudget"));
        }
        String claim = words.claimBeside(project.claim(), level);
        String shownLevel = words.claimBeside(level, project.claim());
        return List.of(
                full(facts.hasPlaces() ? "claimIs" : "claimIsUnranked"),
                switch (project.reason()) {
                    case FULLY_FUNDED ->
                        full(
                                requireNonNull(project.cost()) == 0
                                        ? "free"
                                        : project.claim() > level + 0.005 ? "fullStrong" : "full",
                                claim,
                                shownLevel);
                    case EQUAL_CLAIM -> full("equalClaim", words.claim(level));
                    case STRONG_CLAIM -> full("strongClaim", claim, shownLevel);
                    case SERVES_OTHER_CLAIMS -> full("servesOthers", claim, shownLevel);
                    case SERVED_BY_OTHERS ->
                        full("servedByOthers", words.claim(Math.max(level, project.claim())), words.claim(level));
                    default -> full("weakClaim", claim, shownLevel);
                });
    }

    private List<String> wonRound(Round round) {
        String strength = MethodView.strength(outcome);
        String won = full("won." + strength, round.number(), MethodView.value(outcome, round, words));
        return strength.equals("claim") ? List.of(perSupporter(), won) : List.of(won);
    }

    private List<String> outrunIn(Round round) {
        String outrun = full(
                project.reason() == Reason.DID_NOT_FIT ? "tooLate" : "outrun",
                round.number(),
                words.money(round.left()),
                needs());
        if (byScore()) {
            return List.of(outrun, score(round));
        }
        double claim = requireNonNull(project.claimInRound());
        return List.of(
                outrun,
                perSupporter(),
                full(
                        "claims",
                        round.number(),
                        words.claimBeside(round.value(), claim),
                        words.claimBeside(claim, round.value())));
    }

    private String shares() {
        double equalPart = (double) requireNonNull(outcome.purse()).budget() / outcome.ballots();
        return brief(
                fate.endowment() > equalPart + 1 ? "sharesRaised" : "shares",
                endowment(),
                words.roughly(fate.pooled()));
    }

    private String perSupporter() {
        List<Allocation> funded =
                outcome.projects().stream().filter(Allocation::funded).toList();
        long choices = funded.stream().mapToLong(Allocation::supporters).sum();
        return full(
                "perSupporter",
                words.roughly(Facts.needs(project) / project.supporters()),
                words.roughly(Facts.spentOn(funded) / Math.max(1, choices)));
    }

    private String score(Round round) {
        return full(
                "score",
                words.texts().number(requireNonNull(project.score())),
                round.number(),
                MethodView.value(outcome, round, words));
    }

    private String formula() {
        double seatChance = requireNonNullElse(project.seatChance(), 0.0);
        return switch (outcome.rule()) {
            case "stable-lottery" -> full("formula.stable-lottery", words.percent(seatChance));
            case "stable-committee" -> full(seatChance > 0 ? "formula.seated" : "formula.unseated");
            case "harmonic", "nash-two" -> full("formula." + outcome.rule());
            case "utilitarian-unit-sum", "utilitarian-unit-range" -> full("formula.utilitarian");
            default -> full("formula.other");
        };
    }

    private List<String> soNothing(String reason) {
        return List.of(reason, brief("nothing"));
    }

    private String firstReason() {
        return reasons().stream().findFirst().orElseGet(() -> brief("noShare"));
    }

    private boolean byScore() {
        return MethodView.strength(outcome).equals("score");
    }

    private Allocation rival() {
        return requireNonNull(fate.rival());
    }

    private String rivalName() {
        return facts.name(rival().id());
    }

    private String needs() {
        return words.money(Facts.needs(project));
    }

    private String endowment() {
        return words.money(Math.round(fate.endowment()));
    }

    private String brief(String key, Object... arguments) {
        return words.get("story." + key, arguments);
    }

    private String full(String key, Object... arguments) {
        return words.get("why." + key, arguments);
    }
}
