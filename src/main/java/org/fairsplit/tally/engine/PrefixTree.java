package org.fairsplit.tally.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.tally.Profile;

/**
 * The ballots with their common beginnings merged. A node is a tier together with all above it, the set h of the
 * formulas, so a sum over voters becomes a much shorter sum over nodes. The tree is cut into blocks that fit a cache
 * and can be worked on side by side.
 */
public final class PrefixTree {
    private static final int BLOCK_NODES = 1 << 16;

    public final Profile profile;
    public final List<Block> blocks = new ArrayList<>();

    /**
     * Node 0 is the root, and a parent comes before its children. The set h is the profile's entries from {@code
     * first} to {@code end}, and its last tier starts at {@code tier}.
     */
    public record Block(int[] parent, int[] first, int[] tier, int[] end, double[] voters) {
        private Block(int capacity) {
            this(new int[capacity], new int[capacity], new int[capacity], new int[capacity], new double[capacity]);
        }

        int size() {
            return parent.length;
        }

        private Block trimmed(int size) {
            return new Block(
                    Arrays.copyOf(parent, size),
                    Arrays.copyOf(first, size),
                    Arrays.copyOf(tier, size),
                    Arrays.copyOf(end, size),
                    Arrays.copyOf(voters, size));
        }
    }

    @FunctionalInterface
    public interface Work {
        void addTo(double[] sum, Block block);
    }

    public PrefixTree(Profile profile) {
        this.profile = profile;
        int entries = profile.start(profile.distinct());
        Block open = new Block(Math.min(entries, BLOCK_NODES) + profile.projects() + 1);
        int[] nodeEndingAt = new int[profile.projects()];
        int size = 1;
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            int shared = size == 1 ? 0 : profile.sharedWithPrevious(ballot);
            size = add(open, size, ballot, shared, nodeEndingAt);
            if (size > BLOCK_NODES || ballot == profile.distinct() - 1) {
                blocks.add(open.trimmed(size));
                size = 1;
            }
        }
    }

    private int add(Block block, int size, int ballot, int shared, int[] nodeEndingAt) {
        int first = profile.start(ballot);
        int parent = 0;
        int tier = first;
        int next = size;
        for (int entry = first; entry < profile.end(ballot); entry++) {
            if (profile.endsTier(entry)) {
                if (entry - first >= shared) {
                    block.parent[next] = parent;
                    block.first[next] = first;
                    block.tier[next] = tier;
                    block.end[next] = entry + 1;
                    block.voters[next] = 0;
                    nodeEndingAt[entry - first] = next++;
                }
                parent = nodeEndingAt[entry - first];
                block.voters[parent] += (double) profile.copies(ballot);
                tier = entry + 1;
            }
        }
        return next;
    }

    public double[] sum(int length, Work work) {
        return ParallelSums.sum(blocks.size(), length, (sum, part) -> work.addTo(sum, blocks.get(part)));
    }

    /** x(h) for each node of the block. */
    public double[] masses(Block block, double[] x) {
        double[] mass = new double[block.size()];
        for (int node = 1; node < mass.length; node++) {
            mass[node] = mass[block.parent[node]] + onTier(block, node, x);
        }
        return mass;
    }

    public double onTier(Block block, int node, double[] x) {
        int entry = block.tier[node];
        double sum = x[profile.projectAt(entry)];
        while (!profile.endsTier(entry)) {
            sum += x[profile.projectAt(++entry)];
        }
        return sum;
    }

    public void addToTier(Block block, int node, double value, double[] sum, int offset) {
        int entry = block.tier[node];
        sum[offset + profile.projectAt(entry)] += value;
        while (!profile.endsTier(entry)) {
            sum[offset + profile.projectAt(++entry)] += value;
        }
    }

    public long[][] supportersByRank() {
        int places = 0;
        for (Block block : blocks) {
            for (int node = 1; node < block.size(); node++) {
                places = Math.max(places, block.tier[node] - block.first[node] + 1);
            }
        }
        long[][] supporters = new long[profile.projects()][places];
        for (Block block : blocks) {
            for (int node = 1; node < block.size(); node++) {
                int place = block.tier[node] - block.first[node];
                for (int entry = block.tier[node]; entry < block.end[node]; entry++) {
                    supporters[profile.projectAt(entry)][place] += (long) block.voters[node];
                }
            }
        }
        return supporters;
    }
}
