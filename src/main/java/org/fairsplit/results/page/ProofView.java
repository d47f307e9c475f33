package org.fairsplit.results.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairsplit.election.Project;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.WorstCase;
import org.jspecify.annotations.Nullable;

/** For the sceptic: every measured figure, the worst-case theorem if one applies, and the certificate. */
public record ProofView(
        List<Figure> figures,
        List<Group> groups,
        List<String> worstCase,
        String certificate,
        String weightsTitle,
        List<Weight> weights) {
    private static final int DECIMALS = 6;

    public record Figure(String name, String value, String meaning) {}

    public record Group(String voters, String share, String factor) {}

    public record Weight(Project project, String value) {}

    static ProofView of(Facts facts) {
        Outcome outcome = facts.outcome;
        ResultWording words = facts.words;
        Certificate proof = outcome.certificate();
        boolean lottery = !proof.drawWeights().isEmpty();
        Map<String, Double> weights = lottery ? proof.drawWeights() : provesFloor(outcome) ? proof.weights() : Map.of();
        return new ProofView(
                figures(outcome, words),
                Facts.hasMinimums(outcome)
                        ? List.of()
                        : outcome.explanation().groups().stream()
                                .map(group -> new Group(
                                        words.texts().number(group.voters()),
                                        words.amount(group.money(), group.share()),
                                        words.factor(group.factor())))
                                .toList(),
                worstCase(outcome, words),
                certificate(outcome, words),
                words.get(lottery ? "guarantee.drawChance" : "guarantee.weight"),
                weights.entrySet().stream()
                        .filter(weight -> weight.getValue() >= 5e-7)
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .map(weight -> new Weight(
                                facts.project(weight.getKey()), words.texts().decimal(weight.getValue(), DECIMALS)))
                        .toList());
    }

    private static List<Figure> figures(Outcome outcome, ResultWording words) {
        Guarantee guarantee = outcome.guarantee();
        boolean open = outcome.funding() == Funding.OPEN;
        return Stream.of(
                        figure(
                                words,
                                guarantee.fairness(),
                                "fairness",
                                "fairnessMeans",
                                open ? "fromPaper" : "adapted"),
                        figure(
                                words,
                                guarantee.fairnessAnyCompletion(),
                                "anyCompletion",
                                "anyCompletionMeans",
                                "fromUs"),
                        figure(words, guarantee.core(), "core", "coreMeans", open ? "fromPaper" : "adapted"),
                        figure(words, guarantee.coreUpToOne(), "upToOne", "upToOneMeans", "fromUs"),
                        figure(words, guarantee.distortionUnitSum(), "unitSum", "distortionMeans", "fromPaper"),
                        figure(words, guarantee.distortionUnitRange(), "unitRange", "distortionMeans", "fromPaper"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Figure> figure(
            ResultWording words, @Nullable Double value, String name, String meaning, String source) {
        return Optional.ofNullable(value)
                .map(known -> new Figure(
                        words.get("guarantee." + name),
                        words.factor(known),
                        words.get("guarantee." + meaning) + " " + words.get("guarantee." + source)));
    }

    private static List<String> worstCase(Outcome outcome, ResultWording words) {
        List<WorstCase> bounds = outcome.explanation().worstCases();
        if (bounds.isEmpty()) {
            boolean byFunding = outcome.funding() == Funding.WHOLE || Facts.unrestricted(outcome);
            return List.of(words.get(
                    "guarantee.noBound." + (byFunding ? outcome.funding().id() : "conditions")));
        }
        return bounds.stream()
                .map(bound -> bound.fromPaper()
                        ? words.get("guarantee.bound." + bound.measure(), words.factor(bound.factor())) + " "
                                + words.get("guarantee.boundFromPaper")
                        : words.get("guarantee.boundByLength", words.factor(bound.factor())))
                .toList();
    }

    private static String certificate(Outcome outcome, ResultWording words) {
        Certificate proof = outcome.certificate();
        if (provesFloor(outcome)) {
            return words.get(
                    "guarantee.proof.pf", rounded(Objects.requireNonNull(proof.floor()), RoundingMode.FLOOR, words));
        }
        if (outcome.rule().equals("pf")) {
            return words.get(Facts.unrestricted(outcome) ? "guarantee.proof.pfIdeal" : "guarantee.proof.lastCount");
        }
        if (proof.instability() != null) {
            return words.get(
                    proof.committee().isEmpty() ? "guarantee.proof.stable-lottery" : "guarantee.proof.stable-committee",
                    rounded(proof.instability(), RoundingMode.CEILING, words));
        }
        return words.get(proof.witnesses().isEmpty() ? "guarantee.proof.repeat" : "guarantee.proof.utilitarian");
    }

    private static boolean provesFloor(Outcome outcome) {
        return outcome.rule().equals("pf")
                && Facts.unrestricted(outcome)
                && !ResultWording.ideal(GuaranteeView.headline(outcome));
    }

    private static String rounded(double value, RoundingMode safeSide, ResultWording words) {
        return words.texts().decimal(BigDecimal.valueOf(value).setScale(DECIMALS, safeSide), DECIMALS);
    }
}
