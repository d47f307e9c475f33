package org.fairsplit.tally.engine;

import java.util.Arrays;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.solver.Game;

/**
 * The game in which project a's claim is the mean, over voters who rank it, of a convex falling function of x(h(a)).
 * Proportional fairness takes 1/s for that function, and the stable lottery (1 - s)^k.
 */
public abstract class PrefixGame implements Game {
    private final Count count;
    private final PrefixTree tree;
    private final int m;

    protected PrefixGame(Count count) {
        this.count = count;
        this.tree = count.tree;
        this.m = count.projects;
    }

    /** Writes the function's value, slope and curvature at s. */
    protected abstract void decay(double s, double[] into);

    /** How far s may fall in one step before the function's quadratic model stops being of use. */
    protected abstract double safeFall(double s);

    /** A first guess: half by first places, half evenly, over the projects that somebody ranks. */
    public final double[] guess() {
        double[] guess = new double[m];
        Arrays.setAll(
                guess,
                a -> count.supporters[a] == 0
                        ? 0
                        : (double) count.supportersByRank[a][0] / count.profile.ballots() + 0.25 / m);
        return guess;
    }

    @Override
    public final Slopes slopes(double[] x, double[] z, boolean secondOrder) {
        double[] sum = tree.sum(2 * m + (secondOrder ? 2 * m * m : 0), (into, block) -> add(block, x, z, into));
        double[][] hessian = new double[secondOrder ? m : 0][m];
        double[][] jacobian = new double[secondOrder ? m : 0][m];
        for (int a = 0; a < hessian.length; a++) {
            for (int b = 0; b < m; b++) {
                hessian[a][b] = sum[pair(a, b)] + sum[pair(b, a)];
                jacobian[a][b] = sum[pair(a, b) + 1];
            }
        }
        return new Slopes(Arrays.copyOf(sum, m), Arrays.copyOfRange(sum, m, 2 * m), hessian, jacobian);
    }

    /** After the claims and the pulls, half the Hessian and the Jacobian lie interleaved, to share cache lines. */
    private int pair(int a, int b) {
        return 2 * (m + a * m + b);
    }

    /** Goes from the leaves up, so that a node carries the sums of all that lie below it. */
    private void add(PrefixTree.Block block, double[] x, double[] z, double[] sum) {
        double[] mass = tree.masses(block, x);
        double[] pull = new double[mass.length];
        double[] bend = new double[mass.length];
        double[] decay = new double[3];
        double perVoter = 1.0 / count.profile.ballots();
        boolean secondOrder = sum.length > 2 * m;
        for (int node = mass.length - 1; node > 0; node--) {
            decay(mass[node], decay);
            double weight = block.voters()[node] * perVoter;
            double stake = weight * tree.onTier(block, node, z);
            pull[node] -= stake * decay[1];
            bend[node] += stake * decay[2];
            pull[block.parent()[node]] += pull[node];
            bend[block.parent()[node]] += bend[node];
            tree.addToTier(block, node, weight * decay[0], sum, 0);
            tree.addToTier(block, node, pull[node], sum, m);
            if (secondOrder) {
                addPairs(block, node, bend[node], weight * decay[1], sum);
            }
        }
    }

    private void addPairs(PrefixTree.Block block, int node, double bend, double slope, double[] sum) {
        Profile profile = tree.profile;
        int first = block.first()[node];
        int tier = block.tier()[node];
        int end = block.end()[node];
        for (int entry = tier; entry < end; entry++) {
            int row = pair(profile.projectAt(entry), 0);
            for (int other = first; other < end; other++) {
                int at = row + 2 * profile.projectAt(other);
                sum[at] += other < tier ? bend : bend / 2;
                sum[at + 1] += slope;
            }
        }
    }

    @Override
    public final double safeStep(double[] x, double[] direction) {
        int blocks = tree.blocks.size();
        double[] steps = ParallelSums.sum(
                blocks, blocks, (into, part) -> into[part] = safeStep(tree.blocks.get(part), x, direction));
        return Arrays.stream(steps).min().orElse(1);
    }

    private double safeStep(PrefixTree.Block block, double[] x, double[] direction) {
        double[] mass = tree.masses(block, x);
        double[] change = tree.masses(block, direction);
        double step = 1;
        for (int node = 1; node < mass.length; node++) {
            double fall = safeFall(mass[node]);
            if (-change[node] * step > fall) {
                step = fall / -change[node];
            }
        }
        return step;
    }
}
