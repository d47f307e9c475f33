package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.function.Supplier;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.OverLimit;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Profile;
import org.jspecify.annotations.Nullable;

/** Builds the profile of a file's ballots. It enforces the limits, and warns of a ballot that names a project twice. */
public final class BallotCollector {
    private final Profile.Builder profile;
    private final Warnings warnings;
    private final List<Candidate> projects;
    private final int[] lastNamedIn;
    private final long[] timesNamed;
    private int rows;
    private long mentions;
    private long ballots;

    public BallotCollector(List<Candidate> projects, Warnings warnings) {
        this.profile = Profile.builder(projects.size());
        this.projects = projects;
        this.warnings = warnings;
        this.lastNamedIn = new int[projects.size()];
        this.timesNamed = new long[projects.size()];
    }

    public void addRanking(int[] ranking, Supplier<String> place) {
        count(new int[][] {ranking}, 1, place);
        profile.addRanking(ranking, 1);
    }

    public void addTiers(int[][] tiers, long copies, Supplier<String> place) {
        count(tiers, copies, place);
        profile.addTiers(tiers, copies);
    }

    public void warnOfRepeat(int project, String place) {
        warnings.add(
                "repeat",
                place + ": the ballot names " + quote(projects.get(project).id())
                        + " more than once. The first mention counts.");
    }

    private void count(int[][] tiers, long copies, Supplier<String> place) {
        rows++;
        ballots += copies;
        int repeated = -1;
        for (int[] tier : tiers) {
            mentions += tier.length;
            for (int project : tier) {
                if (lastNamedIn[project] == rows) {
                    repeated = project;
                }
                lastNamedIn[project] = rows;
                timesNamed[project] += copies;
            }
        }
        if (repeated >= 0) {
            warnOfRepeat(repeated, place.get());
        }
        if (mentions > Limits.MENTIONS) {
            throw OverLimit.exceeded("The file", Limits.MENTIONS, "projects named on ballots", "Use shorter ballots.");
        }
        if (ballots > Limits.BALLOTS) {
            throw OverLimit.exceeded("The file", Limits.BALLOTS, "ballots", "Check its counts.");
        }
    }

    public long timesNamed(int project) {
        return timesNamed[project];
    }

    /** @param stated the number of ballots that the header gives under this key, if it gives one */
    public void checkCount(String key, @Nullable Long stated) {
        if (stated != null && stated != ballots) {
            String counts = "The file holds " + ballots + " ballots, but its header (" + key + ") says " + stated + ".";
            if (ballots < stated) {
                throw new FormatException(
                        counts + " It may have been cut short: get it again, or correct " + key + ".");
            }
            warnings.add(counts + " All of them were read.");
        }
    }

    public Profile build() {
        return profile.build();
    }
}
