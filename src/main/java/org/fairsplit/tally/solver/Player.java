package org.fairsplit.tally.solver;

import java.util.Arrays;

/** One side of a saddle problem: a point strictly inside its caps that adds up to 1, and the prices of those limits. */
final class Player {
    final double[] share;
    /** Kept beside the share, because close to a cap the difference would lose its digits. */
    private final double[] room;

    private final double[] caps;
    private final double[] floorPrice;
    private final double[] capPrice;
    private double budgetPrice;

    /** A Newton direction. */
    record Move(double[] share, double[] floorPrice, double[] capPrice, double budgetPrice) {
        static Move none(int size) {
            return new Move(new double[size], new double[size], new double[size], 0);
        }
    }

    Player(double[] start, double[] caps) {
        this.caps = caps;
        this.share = start.clone();
        this.room = new double[caps.length];
        this.floorPrice = new double[caps.length];
        this.capPrice = new double[caps.length];
        Arrays.setAll(room, a -> caps[a] - share[a]);
    }

    /** Starts the prices on the central path for this barrier. {@code gain} is what a unit more of each is worth. */
    void price(double barrier, double[] gain) {
        double weighted = 0;
        double weights = 0;
        for (int a = 0; a < share.length; a++) {
            floorPrice[a] = barrier / share[a];
            capPrice[a] = barrier / room[a];
            double weight = Math.min(share[a], room[a]);
            weighted += weight * (gain[a] + floorPrice[a] - capPrice[a]);
            weights += weight;
        }
        budgetPrice = weighted / weights;
    }

    double stiffness(int a) {
        return floorPrice[a] / share[a] + capPrice[a] / room[a];
    }

    /** Writes this side's rows of the Newton system's right side: one for each share, then the budget's. */
    void residuals(double[] gain, double barrier, Move predicted, double[] into, int offset) {
        for (int a = 0; a < share.length; a++) {
            into[offset + a] =
                    gain[a] - budgetPrice + floorPush(a, barrier, predicted) - capPush(a, barrier, predicted);
        }
        double missing = 1 - Knapsack.sum(share);
        into[offset + share.length] = Math.abs(missing) > 1e-14 ? missing : 0;
    }

    Move move(double[] solution, int offset, double barrier, Move predicted) {
        double[] change = Arrays.copyOfRange(solution, offset, offset + share.length);
        double[] floorChange = new double[share.length];
        double[] capChange = new double[share.length];
        for (int a = 0; a < share.length; a++) {
            floorChange[a] = floorPush(a, barrier, predicted) - floorPrice[a] * (1 + change[a] / share[a]);
            capChange[a] = capPush(a, barrier, predicted) - capPrice[a] * (1 - change[a] / room[a]);
        }
        return new Move(change, floorChange, capChange, solution[offset + share.length]);
    }

    private double floorPush(int a, double barrier, Move predicted) {
        return (barrier - predicted.share[a] * predicted.floorPrice[a]) / share[a];
    }

    private double capPush(int a, double barrier, Move predicted) {
        return (barrier + predicted.share[a] * predicted.capPrice[a]) / room[a];
    }

    /** The step at which a share or a price would reach its limit; not a number if the move is not finite. */
    double reach(Move move) {
        double fastest = 0;
        for (int a = 0; a < share.length; a++) {
            fastest = Math.max(fastest, Math.max(-move.share[a] / share[a], move.share[a] / room[a]));
            fastest = Math.max(fastest, Math.max(-move.floorPrice[a] / floorPrice[a], -move.capPrice[a] / capPrice[a]));
        }
        return 1 / fastest;
    }

    /** The mean product of a slack and its price after this step. */
    double barrierAfter(Move move, double step) {
        double sum = 0;
        for (int a = 0; a < share.length; a++) {
            sum += (share[a] + step * move.share[a]) * (floorPrice[a] + step * move.floorPrice[a]);
            sum += (room[a] - step * move.share[a]) * (capPrice[a] + step * move.capPrice[a]);
        }
        return sum / (2 * share.length);
    }

    void advance(Move move, double step) {
        for (int a = 0; a < share.length; a++) {
            share[a] += step * move.share[a];
            room[a] -= step * move.share[a];
            if (share[a] < room[a]) {
                room[a] = caps[a] - share[a];
            } else {
                share[a] = caps[a] - room[a];
            }
            floorPrice[a] += step * move.floorPrice[a];
            capPrice[a] += step * move.capPrice[a];
        }
        budgetPrice += step * move.budgetPrice;
    }
}
