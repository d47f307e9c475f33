package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.WorstCase;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.engine.PrefixGame;
import org.fairsplit.tally.solver.Game;
import org.fairsplit.tally.solver.Knapsack;
import org.fairsplit.tally.solver.Saddle;
import org.fairsplit.tally.solver.SaddleSolver;

/** Half the budget evenly, and half by each project's chance of a seat on the most stable random committee. */
public final class StableLottery extends Rule {
    private static final double CERTIFIED_GAP = 1e-7;

    public StableLottery() {
        super("stable-lottery");
    }

    @Override
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
        return pairwiseLimit(projects);
    }

    @Override
    protected Decision decide(Count count) {
        // Drawing only among everybody's first choices leaves nobody to object, which no solver could improve on.
        double[] unanimous = new double[count.projects];
        Arrays.setAll(unanimous, a -> count.supportersByRank[a][0] == count.profile.ballots() ? 1 : 0);
        Saddle saddle;
        if (Arrays.stream(unanimous).anyMatch(weight -> weight > 0)) {
            double[] y = Knapsack.spread(unanimous, unanimous);
            saddle = new Saddle(y, y);
        } else {
            double[] caps = new double[count.projects];
            Arrays.setAll(caps, a -> count.supporters[a] == 0 ? 0 : 1);
            DrawGame game = new DrawGame(count);
            saddle = SaddleSolver.solve(game, caps, game.guess(), count::step);
        }
        List<String> faults = new ArrayList<>();
        Decision decision = certify(count, saddle.x(), saddle.z(), faults);
        if (!faults.isEmpty()) {
            throw count.notCertified(faults);
        }
        return decision;
    }

    @Override
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        Certificate proof = stated.certificate();
        return certify(count, count.byIndex(proof.drawWeights()), count.byIndex(proof.weights()), faults);
    }

    @Override
    protected List<WorstCase> worstCases(Profile profile) {
        int k = Seats.size(profile.projects());
        return List.of(new WorstCase("distortion", 2 * Math.max(k, (double) profile.projects() / k), true));
    }

    @Override
    protected double effort(Contest contest) {
        return 25 * pairwiseEffort(contest);
    }

    private static Decision certify(Count count, double[] y, double[] z, List<String> faults) {
        if (!Knapsack.distribution(y) || !Knapsack.distribution(z)) {
            faults.add("The certificate's draw weights and weights must each add up to 1.");
        }
        int k = Seats.size(count.projects);
        double[] uncapped = new double[count.projects];
        Arrays.fill(uncapped, 1);
        DrawGame game = new DrawGame(count);
        Game.Slopes slopes = game.slopes(y, z, false);
        double instability = k * Knapsack.best(slopes.claims(), uncapped, 1);
        double floor = k * game.floor(slopes, y, z, uncapped);
        if (!(instability < 1 && instability - floor <= CERTIFIED_GAP)) {
            faults.add("The instability is " + instability + ", but the certificate proves a floor of " + floor + ".");
        }
        Decision decision = Seats.decision(count, Seats.chances(y, k));
        decision.certificate =
                new Certificate(count.byId(z), floor, count.byId(y), instability, List.of(), Map.of(), List.of());
        return decision;
    }

    private static final class DrawGame extends PrefixGame {
        private final int draws;

        DrawGame(Count count) {
            super(count);
            this.draws = Seats.size(count.projects);
        }

        @Override
        protected void decay(double s, double[] into) {
            double miss = Math.max(0, 1 - s);
            if (draws == 1) {
                into[0] = miss;
                into[1] = -1;
                into[2] = 0;
                return;
            }
            double power = 1;
            double square = miss;
            for (int exponent = draws - 2; exponent > 0; exponent >>= 1) {
                power *= (exponent & 1) == 0 ? 1 : square;
                square *= square;
            }
            into[0] = power * miss * miss;
            into[1] = -draws * power * miss;
            into[2] = draws * (draws - 1.0) * power;
        }

        @Override
        protected double safeFall(double s) {
            return Math.max(0.1, 1 - s) / draws;
        }

        /** A convex function lies above its tangent. */
        @Override
        public double floor(Slopes slopes, double[] x, double[] z, double[] caps) {
            double descent = Knapsack.best(slopes.pulls(), caps, 1) - Knapsack.worth(slopes.pulls(), x);
            return Math.max(0, Knapsack.worth(slopes.claims(), z) - descent);
        }
    }
}
