package org.fairsplit.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The ballots of one contest. Equal ballots are merged, and the distinct ones are sorted, so nothing here depends on
 * the order in which they were cast.
 *
 * <p>A ballot is a list of tiers, best first. {@link #tiers} is the easy way to read one. Hot loops walk the entries
 * from {@link #start} to {@link #end} instead, which allocates nothing.
 */
public final class Profile {
    private final int projects;
    private final int[] starts;
    private final int[] entries;
    private final long[] copies;
    private final long ballots;
    private final long blank;

    private Profile(int projects, int[] starts, int[] entries, long[] copies, long blank) {
        this.projects = projects;
        this.starts = starts;
        this.entries = entries;
        this.copies = copies;
        this.ballots = Arrays.stream(copies).reduce(0, Math::addExact);
        this.blank = blank;
    }

    public static Builder builder(int projects) {
        return new Builder(projects);
    }

    public int projects() {
        return projects;
    }

    /** The number of counted ballots, which leaves out the blank ones. */
    public long ballots() {
        return ballots;
    }

    public long blank() {
        return blank;
    }

    /** The number of different ballots; they are numbered from zero. */
    public int distinct() {
        return copies.length;
    }

    public long copies(int ballot) {
        return copies[ballot];
    }

    /** The ballot's tiers, best first, each in ascending order of project index. */
    public int[][] tiers(int ballot) {
        List<int[]> tiers = new ArrayList<>();
        int from = start(ballot);
        for (int entry = from; entry < end(ballot); entry++) {
            if (endsTier(entry)) {
                int[] tier = new int[entry + 1 - from];
                for (int i = 0; i < tier.length; i++) {
                    tier[i] = projectAt(from + i);
                }
                tiers.add(tier);
                from = entry + 1;
            }
        }
        return tiers.toArray(int[][]::new);
    }

    public int start(int ballot) {
        return starts[ballot];
    }

    /** One past the ballot's last entry. */
    public int end(int ballot) {
        return starts[ballot + 1];
    }

    public int projectAt(int entry) {
        return entries[entry] >> 1;
    }

    public boolean endsTier(int entry) {
        return (entries[entry] & 1) != 0;
    }

    /** The most projects on any one ballot. */
    public int longest() {
        int longest = 0;
        for (int ballot = 0; ballot < distinct(); ballot++) {
            longest = Math.max(longest, end(ballot) - start(ballot));
        }
        return longest;
    }

    /** The fewest projects on any counted ballot. */
    public int shortest() {
        int shortest = projects;
        for (int ballot = 0; ballot < distinct(); ballot++) {
            shortest = Math.min(shortest, end(ballot) - start(ballot));
        }
        return shortest;
    }

    /** How many entries this ballot and the one before it start with in common. */
    public int sharedWithPrevious(int ballot) {
        return Arrays.mismatch(entries, start(ballot - 1), start(ballot), entries, start(ballot), end(ballot));
    }

    /** These ballots over only some projects, given in ascending order. A ballot that names none of them is blank. */
    public Profile among(int[] kept) {
        int[] indexes = new int[projects];
        Arrays.fill(indexes, -1);
        for (int i = 0; i < kept.length; i++) {
            indexes[kept[i]] = i;
        }
        Builder builder = new Builder(kept.length);
        builder.blank = blank;
        for (int ballot = 0; ballot < distinct(); ballot++) {
            int tier = 0;
            for (int entry = start(ballot); entry < end(ballot); entry++) {
                if (indexes[projectAt(entry)] >= 0) {
                    builder.name(indexes[projectAt(entry)]);
                }
                if (endsTier(entry)) {
                    builder.closeTier(tier);
                    tier = builder.length;
                }
            }
            builder.finish(copies[ballot]);
        }
        return builder.build();
    }

    /** Whether no ballot has a tie. */
    public boolean strict() {
        for (int entry : entries) {
            if ((entry & 1) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether every ballot names every project. */
    public boolean complete() {
        return entries.length == (long) projects * distinct();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Profile that
                && projects == that.projects
                && blank == that.blank
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(entries, that.entries)
                && Arrays.equals(copies, that.copies);
    }

    @Override
    public int hashCode() {
        return Objects.hash(projects, blank, Arrays.hashCode(entries), Arrays.hashCode(copies));
    }

    /** Collects ballots. A project named twice counts at its first mention, and an empty ballot is blank. */
    public static final class Builder {
        private final int projects;
        private final BallotTable table = new BallotTable();
        private final int[] pending;
        private final boolean[] named;
        private int length;
        private long blank;

        private Builder(int projects) {
            this.projects = projects;
            this.pending = new int[projects];
            this.named = new boolean[projects];
        }

        public Builder addRanking(int[] projectIndexes, long copies) {
            check(projectIndexes, copies);
            for (int project : projectIndexes) {
                int from = length;
                name(project);
                closeTier(from);
            }
            return finish(copies);
        }

        public Builder addTiers(int[][] tiers, long copies) {
            for (int[] tier : tiers) {
                check(tier, copies);
            }
            for (int[] tier : tiers) {
                int from = length;
                for (int project : tier) {
                    name(project);
                }
                closeTier(from);
            }
            return finish(copies);
        }

        public Profile build() {
            int[] order = table.sortedOrder();
            int[] starts = new int[order.length + 1];
            int[] entries = new int[table.entryCount()];
            long[] copies = new long[order.length];
            for (int i = 0; i < order.length; i++) {
                starts[i + 1] = table.copyInto(order[i], entries, starts[i]);
                copies[i] = table.copies(order[i]);
            }
            return new Profile(projects, starts, entries, copies, blank);
        }

        private void check(int[] projectIndexes, long copies) {
            if (copies < 0) {
                throw new IllegalArgumentException("A ballot cannot be cast " + copies + " times.");
            }
            for (int project : projectIndexes) {
                Objects.checkIndex(project, projects);
            }
        }

        private void name(int project) {
            if (!named[project]) {
                named[project] = true;
                pending[length++] = project << 1;
            }
        }

        private void closeTier(int from) {
            if (length - from > 1) {
                Arrays.sort(pending, from, length);
            }
            if (length > from) {
                pending[length - 1] |= 1;
            }
        }

        private Builder finish(long copies) {
            int size = length;
            length = 0;
            for (int i = 0; i < size; i++) {
                named[pending[i] >> 1] = false;
            }
            if (size == 0) {
                blank = Math.addExact(blank, copies);
            } else if (copies > 0) {
                table.add(pending, size, copies);
            }
            return this;
        }
    }
}
