package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.function.Supplier;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;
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

    public void add(int[] ranking, Supplier<Message> place) {
        count(new int[][] {ranking}, 1, place);
        profile.addRanking(ranking, 1);
    }

    public void add(int[][] tiers, long copies, Supplier<Message> place) {
        count(tiers, copies, place);
        profile.addTiers(tiers, copies);
    }

    public void warnOfRepeat(int project, Message place) {
        warnings.add(
                "repeat",
                () -> Message.of(
                        "readingBallots.namedTwice",
                        place,
                        quote(projects.get(project).id())));
    }

    private void count(int[][] tiers, long copies, Supplier<Message> place) {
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
            throw new FormatException(Message.of("fileLimit.mentions", Limits.MENTIONS));
        }
        if (ballots > Limits.BALLOTS) {
            throw new FormatException(Message.of("fileLimit.ballots", Limits.BALLOTS));
        }
    }

    public long timesNamed(int project) {
        return timesNamed[project];
    }

    /** @param stated the number of ballots that the header gives under this key, if it gives one */
    public void checkCount(String key, @Nullable Long stated) {
        if (stated != null && stated != ballots) {
            Message counts = Message.of("readingBallots.countDiffers", ballots, key, stated);
            if (ballots < stated) {
                throw new FormatException(counts.then(Message.of("readingBallots.cutShort", key)));
            }
            warnings.add(counts.then(Message.of("readingBallots.allRead")));
        }
    }

    public Profile build() {
        return profile.build();
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public void addRanking(int[] ranking, Supplier<String> place) {
        add(ranking, () -> Message.verbatim(place.get()));
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public void addTiers(int[][] tiers, long copies, Supplier<String> place) {
        add(tiers, copies, () -> Message.verbatim(place.get()));
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public void warnOfRepeat(int project, String place) {
        warnOfRepeat(project, Message.verbatim(place));
    }
}
