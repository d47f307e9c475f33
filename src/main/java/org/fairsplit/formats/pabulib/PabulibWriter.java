package org.fairsplit.formats.pabulib;

import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.ConditionsText;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Writes Pabulib that reads back to the same contest. Ballots come in the profile's sorted order, and voters are numbered in that order. */
public final class PabulibWriter {
    /** Tells the reader that names, ids and decimals are exact, and need none of its tolerance. */
    public static final String SIGNATURE = "Written by Fairsplit";

    private static final Pattern OUR_COMMENT = Pattern.compile(SIGNATURE + ",[^#]{0,200} to ([0-3]) decimals");

    private static final String CONDITIONS = "Conditions: ";
    private static final Pattern OUR_CONDITIONS = Pattern.compile("#\\d: " + CONDITIONS + "([^#]*)");
    static final String WITHDRAWN_COST = "999999999";

    private final Contest contest;
    private final Profile profile;
    private final Purse purse;
    private final ElectionMetadata about;
    private final Writer out;
    private final VoteType type;
    private final boolean minimums;

    public PabulibWriter(Contest contest, ElectionMetadata about, Writer out) {
        this.contest = contest;
        this.profile = contest.profile();
        this.purse = Objects.requireNonNull(contest.purse());
        this.about = about;
        this.out = out;
        this.type = about.castAs() == null ? typeOf(profile) : about.castAs().type();
        this.minimums = contest.projects().stream().anyMatch(project -> project.minimum() != null);
    }

    /** The number of decimals that our own comment states, or null. A spreadsheet may drop the amounts' final zeros. */
    static @Nullable Integer statedDecimals(String comment) {
        Matcher ours = OUR_COMMENT.matcher(comment);
        return ours.find() ? Integer.valueOf(ours.group(1)) : null;
    }

    /** The conditions that our own comment states, as text; empty if there are none. */
    static String statedConditions(String comment) {
        Matcher ours = OUR_CONDITIONS.matcher(comment);
        return ours.find() ? ours.group(1) : "";
    }

    /** Commas separate the projects of a ballot, so an id cannot hold one. */
    static String escape(String id) {
        return id.replace("%", "%25").replace(",", "%2C");
    }

    static String unescape(String id) {
        return id.replace("%2C", ",").replace("%25", "%");
    }

    /** Pabulib's ordinal type cannot hold a tie, so ballots with ties are written as approvals or points. */
    static VoteType typeOf(Profile profile) {
        if (profile.strict()) {
            return VoteType.ORDINAL;
        }
        boolean oneTier = IntStream.range(0, profile.distinct()).allMatch(ballot -> profile.tiers(ballot).length == 1);
        return oneTier ? VoteType.APPROVAL : VoteType.SCORING;
    }

    public void write() throws IOException {
        writeMeta();
        writeProjects();
        writeVotes();
    }

    private void writeMeta() throws IOException {
        DateTimeFormatter date = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
        row("META");
        row("key", "value");
        meta("description", about.description());
        meta("country", about.country());
        meta("unit", about.unit());
        meta("instance", about.instance());
        meta("num_projects", contest.projects().size() + about.withdrawn().size());
        meta("num_votes", profile.ballots() + profile.blank());
        meta("budget", purse.format(purse.budget()));
        meta("vote_type", type.id());
        meta("rule", "unknown");
        meta("date_begin", date.format(about.begin()));
        meta("date_end", date.format(about.end()));
        // Withdrawals shorten ballots, and the file must not state a minimum that its own rows break.
        int shortest = IntStream.range(0, profile.distinct())
                .map(ballot -> profile.end(ballot) - profile.start(ballot))
                .min()
                .orElse(0);
        int minLength = profile.blank() > 0 ? 0 : Math.min(about.minLength(), shortest);
        if (minLength > 0) {
            meta("min_length", minLength);
        }
        meta("max_length", contest.longestBallot());
        if (about.castAs() != null) {
            for (var limit : new TreeMap<>(about.castAs().limits()).entrySet()) {
                meta(limit.getKey(), limit.getValue());
            }
        }
        if (about.currency() != null) {
            meta("currency", about.currency());
        }
        meta("comment", comment());
    }

    private String comment() {
        List<String> notes = new ArrayList<>();
        notes.add(SIGNATURE + ", which counted it with the rule " + about.rule() + " and " + about.funding()
                + " funding, to " + purse.decimals() + " decimals.");
        notes.add("Ballots are sorted, and voter_id is only a row number.");
        if (!about.withdrawn().isEmpty()) {
            notes.add("A cost of " + WITHDRAWN_COST + " marks a withdrawn project.");
        }
        if (statesTotals()) {
            notes.add("The points in PROJECTS are the totals that voters gave. The ballots keep only their order.");
        }
        String conditions = ConditionsText.write(contest);
        if (!conditions.isEmpty()) {
            notes.add(CONDITIONS + conditions);
        }
        return IntStream.range(0, notes.size())
                .mapToObj(i -> "#" + (i + 1) + ": " + notes.get(i))
                .collect(Collectors.joining(" "));
    }

    /** How many ballots name each project. */
    static long[] votes(Profile profile) {
        long[] votes = new long[profile.projects()];
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            for (int entry = profile.start(ballot); entry < profile.end(ballot); entry++) {
                votes[profile.projectAt(entry)] += profile.copies(ballot);
            }
        }
        return votes;
    }

    private void writeProjects() throws IOException {
        long[] votes = votes(profile);
        row("PROJECTS");
        projectRow("minimum", "points", "project_id", "cost", "votes", "name");
        for (int i = 0; i < votes.length; i++) {
            Candidate project = contest.projects().get(i);
            String cost = purse.format(Objects.requireNonNull(project.cost()));
            projectRow(
                    project.minimum() == null ? "" : purse.format(project.minimum()),
                    contest.points().isEmpty() ? "" : contest.points().get(i).toPlainString(),
                    escape(project.id()),
                    cost.equals(WITHDRAWN_COST) ? cost + ".0" : cost,
                    Long.toString(votes[i]),
                    project.name());
        }
        for (Candidate project : about.withdrawn()) {
            projectRow("", "", escape(project.id()), WITHDRAWN_COST, "0", project.name());
        }
    }

    /** The columns for minimums and points come last, and only where the contest has any. */
    private void projectRow(String minimum, String points, String... cells) throws IOException {
        List<String> all = new ArrayList<>(List.of(cells));
        if (minimums) {
            all.add(minimum);
        }
        if (statesTotals()) {
            all.add(points);
        }
        row(all.toArray(String[]::new));
    }

    /** Cumulative ballots hold their own points. Other ballots with points keep only the order. */
    private boolean statesTotals() {
        return !contest.points().isEmpty() && type != VoteType.CUMULATIVE;
    }

    private void writeVotes() throws IOException {
        List<String> ids =
                contest.projects().stream().map(project -> escape(project.id())).toList();
        row("VOTES");
        if (about.castAs() != null && type.hasPoints()) {
            about.castAs().writePoints(PabulibWriter::escape, out);
        } else {
            writeBallots(profile, type, ids, out);
        }
        for (long copy = 1; copy <= profile.blank(); copy++) {
            out.write((profile.ballots() + copy) + (type.hasPoints() ? ";;0\n" : ";\n"));
        }
    }

    /** The header of VOTES, and the ballots that are not blank. */
    static void writeBallots(Profile profile, VoteType type, List<String> ids, Writer out) throws IOException {
        out.write(type.hasPoints() ? "voter_id;vote;points\n" : "voter_id;vote\n");
        long voter = 0;
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            StringJoiner vote = new StringJoiner(",");
            StringJoiner points = new StringJoiner(",");
            int worth = type.hasPoints() ? profile.tiers(ballot).length : 0;
            for (int entry = profile.start(ballot); entry < profile.end(ballot); entry++) {
                vote.add(ids.get(profile.projectAt(entry)));
                if (type.hasPoints()) {
                    points.add(Integer.toString(profile.endsTier(entry) ? worth-- : worth));
                }
            }
            String cells = ";" + cell(vote.toString()) + (type.hasPoints() ? ";" + points : "") + "\n";
            for (long copy = 0; copy < profile.copies(ballot); copy++) {
                out.write(++voter + cells);
            }
        }
    }

    private void meta(String key, Object value) throws IOException {
        String text = CellText.oneLine(value.toString());
        row(key, text.isEmpty() ? "unknown" : text);
    }

    private void row(String... cells) throws IOException {
        out.write(Arrays.stream(cells).map(PabulibWriter::cell).collect(Collectors.joining(";", "", "\n")));
    }

    static String cell(String text) {
        boolean plain = text.chars().noneMatch(c -> c == ';' || c == '"' || c < ' ');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
