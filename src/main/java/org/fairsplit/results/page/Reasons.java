package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;

/** Puts the count's reason for one project's amount into sentences. */
final class Reasons {
    private final Facts facts;
    private final Outcome outcome;
    private final ResultWording words;
    private final Allocation project;
    private final List<String> sentences = new ArrayList<>();

    Reasons(Facts facts, Allocation project) {
        this.facts = facts;
        this.outcome = facts.outcome;
        this.words = facts.words;
        this.project = project;
    }

    List<String> sentences() {
        if (project.reason() == Reason.NO_SUPPORT) {
            return List.of();
        }
        if (project.reason() == Reason.BELOW_THRESHOLD) {
            say(
                    outcome.byPoints() ? "belowThresholdPoints" : "belowThreshold",
                    outcome.conditions().threshold(),
                    outcome.byPoints() ? Objects.requireNonNull(project.score()) : project.supporters());
        } else if (project.reason() == Reason.OVER_BUDGET) {
            say(outcome.funding() == Funding.WHOLE ? "overBudget" : "overBudgetMinimum");
        } else if (outcome.rule().equals("pf")) {
            bySteps();
        } else if (outcome.funding() == Funding.WHOLE) {
            byRounds();
        } else {
            byFormula();
        }
        long unit = outcome.conditions().roundTo();
        if (!project.funded() && project.share() > 0) {
            say(unit > 1 ? "rounded" : "tiny", words.money(unit));
        } else if (project.funded()
                && !Facts.complete(project)
                && unit > Math.pow(10, words.denomination().decimals())) {
            say("rounded", words.money(unit));
        }
        return sentences;
    }

    private void bySteps() {

        sentences.addAll(new StepSentences(facts).about(project));
        boolean inLastCount = facts.steps(project).isEmpty()
                || outcome.certificate().lastCount().containsKey(project.id());
        if (!inLastCount) {
            return;
        }
        if (project.reason() == Reason.HELD_AT_MINIMUM) {
            sentences.add(words.get("step.held"));
        } else if (Facts.complete(project) && !Facts.unrestricted(outcome)) {
            sentences.add(words.get("step.full"));
        } else {
            byClaims();
        }
    }

    private void byClaims() {
        Double level = outcome.explanation().claimLevel();
        if (level == null) {
            // Then either all that was ranked fits, or the only ranked project takes the whole budget.
            say(Facts.complete(project) ? "allFit" : "wholeBudget");
            return;
        }
        say(facts.hasPlaces() ? "claimIs" : "claimIsUnranked");
        String claim = words.claimBeside(project.claim(), level);
        String shownLevel = words.claimBeside(level, project.claim());
        switch (project.reason()) {
            case FULLY_FUNDED ->
                say(cost() == 0 ? "free" : project.claim() > level + 0.005 ? "fullStrong" : "full", claim, shownLevel);
            case EQUAL_CLAIM -> say("equalClaim", words.claim(level));
            case STRONG_CLAIM -> say("strongClaim", claim, shownLevel);
            case SERVES_OTHER_CLAIMS -> say("servesOthers", claim, shownLevel);
            case SERVED_BY_OTHERS ->
                say("servedByOthers", words.claim(Math.max(level, project.claim())), words.claim(level));
            default -> say("weakClaim", claim, shownLevel);
        }
    }

    private void byFormula() {
        if (outcome.projects().stream()
                        .noneMatch(other -> !other.equals(project)
                                && other.reason() != Reason.BELOW_THRESHOLD
                                && other.supporters() > 0)
                && outcome.conditions().threshold() > 0) {
            say("onlyEligible");
            return;
        }
        double seatChance = Objects.requireNonNullElse(project.seatChance(), 0.0);
        switch (outcome.rule()) {
            case "stable-lottery" -> say("formula.stable-lottery", words.percent(seatChance));
            case "stable-committee" -> say(seatChance > 0 ? "formula.seated" : "formula.unseated");
            case "harmonic", "nash-two" -> say("formula." + outcome.rule());
            case "utilitarian-unit-sum", "utilitarian-unit-range" -> say("formula.utilitarian");
            default -> say("formula.other");
        }
        if (outcome.funding() == Funding.CAPPED) {
            say(Facts.complete(project) ? "full" : "scaled");
        }
    }

    private void byRounds() {
        Double endowment = outcome.explanation().endowment();
        Round round = facts.round(project);
        if (project.reason() == Reason.EXCLUDED && round != null) {
            say("excluded", facts.name(round.project()), round.number());
        } else if (project.reason() == Reason.AFTER_STOP) {
            say("afterStop");
        } else if (project.reason() == Reason.LOST_TIE) {
            say("lostTie");
        } else if (round != null && project.funded()) {
            if (MethodView.strength(outcome).equals("claim")) {
                sentences.add(facts.perSupporter(project));
            }
            say("won." + MethodView.strength(outcome), round.number(), MethodView.value(outcome, round, words));
        } else if (endowment != null) {
            double together = endowment * project.supporters();
            String each = words.money(Math.round(endowment));
            if (together < cost()) {
                say("tooFew", each, words.money((long) together), words.money(cost()));
            } else {
                say("spent", each, words.money(cost()));
            }
        } else if (round != null) {
            outrunIn(round);
        }
    }

    private void outrunIn(Round round) {
        say(
                project.reason() == Reason.DID_NOT_FIT ? "tooLate" : "outrun",
                round.number(),
                words.money(round.left()),
                words.money(cost()));
        if (MethodView.strength(outcome).equals("score")) {
            sentences.add(facts.score(project, round));
        } else {
            double claim = Objects.requireNonNull(project.claimInRound());
            sentences.add(facts.perSupporter(project));
            say(
                    "claims",
                    round.number(),
                    words.claimBeside(round.value(), claim),
                    words.claimBeside(claim, round.value()));
        }
    }

    private long cost() {
        return Objects.requireNonNullElse(project.cost(), -1L);
    }

    private void say(String key, Object... arguments) {
        sentences.add(words.get("why." + key, arguments));
    }
}
