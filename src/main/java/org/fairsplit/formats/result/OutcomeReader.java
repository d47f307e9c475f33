package org.fairsplit.formats.result;

import java.util.Objects;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Explanation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.GroupGuarantee;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;
import org.fairsplit.tally.WorstCase;

/** Reads what {@link OutcomeWriter} wrote. Unknown keys are ignored, so that a later release can add some. */
record OutcomeReader(int decimals) {
    static Outcome read(JsonIn json) {
        Purse purse = json.optional("budget", budget -> purse(budget, json.at("decimals")));
        OutcomeReader reader = new OutcomeReader(purse == null ? 0 : purse.decimals());
        return new Outcome(
                json.at("rule").text(),
                json.at("funding").choice(Funding::fromId),
                json.at("ballots").whole(),
                json.at("blankBallots").whole(),
                purse,
                json.optional("unspent", reader::money),
                json.at("projects").list(reader::project),
                guarantee(json.at("guarantee")),
                Objects.requireNonNullElse(json.optional("certificate", OutcomeReader::certificate), Certificate.NONE),
                reader.explanation(json.at("explanation")),
                reader.conditions(json),
                Objects.requireNonNullElse(json.optional("byPoints", JsonIn::bool), false));
    }

    private Conditions conditions(JsonIn json) {
        return new Conditions(
                Objects.requireNonNullElse(json.optional("threshold", value -> notNegative(value, value.whole())), 0L),
                json.listOrEmpty("exclusive", group -> group.list(JsonIn::text)),
                Objects.requireNonNullElse(json.optional("roundTo", value -> notNegative(value, money(value))), 0L));
    }

    private static long notNegative(JsonIn json, long value) {
        json.require(value >= 0, "zero or more");
        return value;
    }

    private static Purse purse(JsonIn budget, JsonIn decimals) {
        decimals.require(decimals.small() >= 0 && decimals.small() <= 3, "from 0 to 3");
        budget.require(budget.money(decimals.small()) > 0, "above zero");
        return new Purse(budget.money(decimals.small()), decimals.small());
    }

    private long money(JsonIn json) {
        return json.money(decimals);
    }

    private Allocation project(JsonIn json) {
        return new Allocation(
                json.at("id").text(),
                json.at("name").text(),
                json.optional("cost", this::money),
                json.at("share").number(),
                json.optional("amount", this::money),
                json.at("funded").bool(),
                json.at("supportersByRank").list(JsonIn::whole),
                json.at("claim").number(),
                json.at("reason").choice(Reason::fromId),
                json.optional("round", JsonIn::small),
                json.optional("claimInRound", JsonIn::number),
                json.optional("seatChance", JsonIn::number),
                json.optional("score", JsonIn::whole),
                json.optional("minimum", value -> notNegative(value, money(value))));
    }

    private static Guarantee guarantee(JsonIn json) {
        return new Guarantee(
                json.optional("fairness", JsonIn::number),
                json.optional("core", JsonIn::number),
                json.optional("coreAtTenPercent", JsonIn::number),
                json.optional("fairnessAnyCompletion", JsonIn::number),
                json.optional("distortionUnitSum", JsonIn::number),
                json.optional("distortionUnitRange", JsonIn::number),
                json.optional("coreUpToOne", JsonIn::number));
    }

    private static Certificate certificate(JsonIn json) {
        return new Certificate(
                json.numbersOrEmpty("weights"),
                json.optional("floor", JsonIn::number),
                json.numbersOrEmpty("drawWeights"),
                json.optional("instability", JsonIn::number),
                json.listOrEmpty("committee", JsonIn::text),
                json.numbersOrEmpty("openShares"),
                json.listOrEmpty(
                        "witnesses",
                        witness -> new Certificate.Witness(
                                witness.numbersOrEmpty("point"), witness.numbersOrEmpty("weights"))),
                json.numbersOrEmpty("lastCount"),
                json.listOrEmpty("held", JsonIn::text));
    }

    private Explanation explanation(JsonIn json) {
        return new Explanation(
                json.at("firstChoiceVoters").whole(),
                json.at("firstChoiceShare").number(),
                json.at("noChoiceVoters").whole(),
                json.at("noChoiceShare").number(),
                json.at("rankedMoneyShare").number(),
                json.at("welfare").number(),
                json.at("groups").list(this::group),
                json.at("rounds").list(this::round),
                json.at("worstCases").list(OutcomeReader::worstCase),
                json.optional("claimLevel", JsonIn::number),
                json.optional("committeeSize", JsonIn::small),
                json.optional("endowment", JsonIn::number),
                json.listOrEmpty("steps", this::step));
    }

    private Step step(JsonIn json) {
        return new Step(
                json.at("count").small(),
                json.at("kind").choice(Step.Kind::fromId),
                json.at("project").text(),
                json.optional("amount", this::money),
                json.optional("shortBy", this::money),
                json.optional("other", JsonIn::text),
                json.optional("weight", JsonIn::number),
                json.optional("otherWeight", JsonIn::number),
                json.optional("claim", JsonIn::number),
                json.listOrEmpty(
                        "gains", gain -> new Step.Gain(gain.at("project").text(), money(gain.at("amount")))));
    }

    private GroupGuarantee group(JsonIn json) {
        return new GroupGuarantee(
                json.at("voters").whole(),
                json.at("share").number(),
                json.optional("money", this::money),
                json.at("factor").number());
    }

    private Round round(JsonIn json) {
        return new Round(
                json.at("number").small(),
                json.at("project").text(),
                json.at("value").number(),
                money(json.at("cost")),
                money(json.at("left")),
                json.at("tiedWith").list(JsonIn::text),
                json.at("passedOver").list(JsonIn::text));
    }

    private static WorstCase worstCase(JsonIn json) {
        return new WorstCase(
                json.at("measure").text(),
                json.at("factor").number(),
                json.at("fromPaper").bool());
    }
}
