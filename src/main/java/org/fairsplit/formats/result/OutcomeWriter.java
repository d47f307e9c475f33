package org.fairsplit.formats.result;

import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Explanation;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/** Puts an outcome's keys into the current JSON object. */
record OutcomeWriter(JsonOut json, Outcome outcome) {
    void write() {
        Purse purse = outcome.purse();
        json.put("rule", outcome.rule());
        json.put("funding", outcome.funding().id());
        json.put("ballots", outcome.ballots());
        json.put("blankBallots", outcome.blankBallots());
        if (purse != null) {
            json.put("decimals", purse.decimals());
            money("budget", purse.budget());
            money("unspent", outcome.unspent());
        }
        Conditions conditions = outcome.conditions();
        json.put("threshold", conditions.threshold() == 0 ? null : conditions.threshold());
        json.put("exclusive", conditions.exclusive().isEmpty() ? null : conditions.exclusive());
        money("roundTo", conditions.roundTo() == 0 ? null : conditions.roundTo());
        json.put("byPoints", outcome.byPoints() ? true : null);
        json.objects("projects", outcome.projects(), this::project);
        json.object("guarantee", () -> guarantee(outcome.guarantee()));
        if (!outcome.certificate().equals(Certificate.NONE)) {
            json.object("certificate", () -> certificate(outcome.certificate()));
        }
        json.object("explanation", () -> explanation(outcome.explanation()));
    }

    private void project(Allocation project) {
        json.put("id", project.id());
        json.put("name", project.name());
        money("cost", project.cost());
        money("minimum", project.minimum());
        json.put("share", project.share());
        money("amount", project.amount());
        json.put("funded", project.funded());
        json.put("supportersByRank", project.supportersByRank());
        json.put("claim", project.claim());
        json.put("reason", project.reason().id());
        json.put("round", project.round());
        json.put("claimInRound", project.claimInRound());
        json.put("seatChance", project.seatChance());
        json.put("score", project.score());
    }

    private void guarantee(Guarantee guarantee) {
        json.put("fairness", guarantee.fairness());
        json.put("core", guarantee.core());
        json.put("coreAtTenPercent", guarantee.coreAtTenPercent());
        json.put("fairnessAnyCompletion", guarantee.fairnessAnyCompletion());
        json.put("distortionUnitSum", guarantee.distortionUnitSum());
        json.put("distortionUnitRange", guarantee.distortionUnitRange());
        json.put("coreUpToOne", guarantee.coreUpToOne());
    }

    private void certificate(Certificate proof) {
        json.put("drawWeights", proof.drawWeights().isEmpty() ? null : proof.drawWeights());
        json.put("committee", proof.committee().isEmpty() ? null : proof.committee());
        json.put("instability", proof.instability());
        json.put("weights", proof.weights().isEmpty() ? null : proof.weights());
        json.put("floor", proof.floor());
        json.put("openShares", proof.openShares().isEmpty() ? null : proof.openShares());
        json.put("lastCount", proof.lastCount().isEmpty() ? null : proof.lastCount());
        json.put("held", proof.held().isEmpty() ? null : proof.held());
        if (!proof.witnesses().isEmpty()) {
            json.objects("witnesses", proof.witnesses(), witness -> {
                json.put("point", witness.point());
                json.put("weights", witness.weights());
            });
        }
    }

    private void explanation(Explanation explanation) {
        json.put("firstChoiceVoters", explanation.firstChoiceVoters());
        json.put("firstChoiceShare", explanation.firstChoiceShare());
        json.put("noChoiceVoters", explanation.noChoiceVoters());
        json.put("noChoiceShare", explanation.noChoiceShare());
        json.put("rankedMoneyShare", explanation.rankedMoneyShare());
        json.put("welfare", explanation.welfare());
        json.objects("groups", explanation.groups(), group -> {
            json.put("voters", group.voters());
            json.put("share", group.share());
            money("money", group.money());
            json.put("factor", group.factor());
        });
        json.objects("rounds", explanation.rounds(), round -> {
            json.put("number", round.number());
            json.put("project", round.project());
            json.put("value", round.value());
            money("cost", round.cost());
            money("left", round.left());
            json.put("tiedWith", round.tiedWith());
            json.put("passedOver", round.passedOver());
        });
        json.objects("worstCases", explanation.worstCases(), bound -> {
            json.put("measure", bound.measure());
            json.put("factor", bound.factor());
            json.put("fromPaper", bound.fromPaper());
        });
        json.put("claimLevel", explanation.claimLevel());
        json.put("committeeSize", explanation.committeeSize());
        json.put("endowment", explanation.endowment());
        if (!explanation.steps().isEmpty()) {
            json.objects("steps", explanation.steps(), this::step);
        }
    }

    private void step(Step step) {
        json.put("count", step.count());
        json.put("kind", step.kind().id());
        json.put("project", step.project());
        money("amount", step.amount());
        money("shortBy", step.shortBy());
        json.put("other", step.other());
        json.put("weight", step.weight());
        json.put("otherWeight", step.otherWeight());
        json.put("claim", step.claim());
        if (!step.gains().isEmpty()) {
            json.objects("gains", step.gains(), gain -> {
                json.put("project", gain.project());
                money("amount", gain.amount());
            });
        }
    }

    private void money(String key, @Nullable Long minorUnits) {
        Purse purse = outcome.purse();
        json.put(key, purse == null || minorUnits == null ? null : purse.format(minorUnits));
    }
}
