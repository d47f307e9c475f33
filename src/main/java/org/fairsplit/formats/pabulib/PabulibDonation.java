package org.fairsplit.formats.pabulib;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;

/**
 * Writes a counted vote as Pabulib's own checker and pabutools take it. They allow no blank ballot, no fraction of a
 * cost and no cost above the budget, so this file can differ from the one that was counted. Its comment says how.
 */
public final class PabulibDonation {
    static final String SIGNATURE = "Counted by Fairsplit";
    static final String ONLY_ORDER = "Points give only the order of a ballot, where equal points are a tie.";

    /** Both programs take a row that starts with one of these for a section's title, or for an empty cell. */
    private static final Pattern RESERVED = Pattern.compile("(?i)_*(?:meta|projects|votes|none)");

    private static final long CANNOT_WIN = Long.parseLong(PabulibWriter.WITHDRAWN_COST);

    private final Contest contest;
    private final Profile profile;
    private final Purse purse;
    private final Outcome outcome;
    private final ElectionMetadata about;
    private final Writer out;
    private final long budget;
    private final VoteType type;

    /** @param contest with a cost for every project */
    public PabulibDonation(Contest contest, Outcome outcome, ElectionMetadata about, Writer out) {
        this.contest = contest;
        this.profile = contest.profile();
        this.purse = Objects.requireNonNull(contest.purse());
        this.outcome = outcome;
        this.about = about;
        this.out = out;
        this.budget = wholeUnits(purse.budget());
        this.type = about.castAs() == null
                ? PabulibWriter.typeOf(profile)
                : about.castAs().type();
    }

    public void write() throws IOException {
        List<String> ids = contest.projects().stream().map(PabulibDonation::id).toList();
        writeMeta();
        writeProjects(ids);
        row("VOTES");
        if (about.castAs() != null && type.hasPoints()) {
            about.castAs().writePoints(PabulibDonation::id, out);
        } else {
            PabulibWriter.writeBallots(profile, type, ids, out);
        }
    }

    /** In the checker's order. */
    private void writeMeta() throws IOException {
        DateTimeFormatter date = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
        IntSummaryStatistics lengths = IntStream.range(0, profile.distinct())
                .map(ballot -> profile.end(ballot) - profile.start(ballot))
                .summaryStatistics();
        row("META");
        row("key", "value");
        row("description", about.description());
        row("country", about.country());
        row("unit", about.unit());
        row("instance", about.instance());
        row("num_projects", contest.projects().size());
        row("num_votes", profile.ballots());
        row("budget", budget);
        row("vote_type", type.id());
        row("rule", "unknown");
        row("date_begin", date.format(about.begin()));
        row("date_end", date.format(about.end()));
        row("min_length", Math.max(1, Math.min(about.minLength(), lengths.getMin())));
        row("max_length", Math.min(contest.projects().size(), Math.max(contest.longestBallot(), lengths.getMax())));
        if (about.castAs() != null) {
            for (var limit : new TreeMap<>(about.castAs().limits()).entrySet()) {
                // Rounded as the budget and the costs are.
                row(
                        limit.getKey(),
                        new BigDecimal(limit.getValue()).toBigInteger().max(BigInteger.ONE));
            }
        }
        if (about.currency() != null) {
            row("currency", about.currency());
        }
        if (contest.projects().stream().mapToLong(this::cost).sum() <= budget) {
            row("fully_funded", 1);
        }
        List<String> comments = comments();
        row(
                "comment",
                IntStream.range(0, comments.size())
                        .mapToObj(i -> "#" + (i + 1) + ": " + comments.get(i))
                        .collect(Collectors.joining(" ")));
    }

    private List<String> comments() {
        List<String> comments = new ArrayList<>(List.of(
                SIGNATURE + " with the rule " + about.rule() + " and " + about.funding()
                        + " funding. To verify the result, use ballots.pb.",
                "Ballots are sorted, and voter_id is only a row number."));
        if (profile.blank() > 0) {
            comments.add("Blank ballots that are left out: " + profile.blank() + ".");
        }
        if (!about.withdrawn().isEmpty()) {
            comments.add("Withdrawn projects that are left out, also from the ballots: "
                    + about.withdrawn().size() + ".");
        }
        if (about.castAs() == null && type.hasPoints()) {
            comments.add(ONLY_ORDER);
        }
        if (outcome.projects().stream().anyMatch(project -> selected(project) == 2)) {
            comments.add("A selected value of 2 marks a project that got a part of its cost.");
        }
        if (exact(budget) != purse.budget()) {
            comments.add("The exact budget is " + purse.format(purse.budget()) + ".");
        }
        String changed = contest.projects().stream()
                .filter(project -> !Objects.equals(project.cost(), exact(cost(project))))
                .map(project ->
                        id(project).replace("#", "") + " " + purse.format(Objects.requireNonNull(project.cost())))
                .collect(Collectors.joining(", "));
        if (!changed.isEmpty()) {
            comments.add(
                    "Costs have to be whole, above zero and within the budget. The real ones are: " + changed + ".");
        }
        return comments;
    }

    private void writeProjects(List<String> ids) throws IOException {
        long[] votes = PabulibWriter.votes(profile);
        row("PROJECTS");
        row("project_id", "cost", "votes", "name", "selected");
        for (int i = 0; i < votes.length; i++) {
            Candidate project = contest.projects().get(i);
            row(
                    ids.get(i),
                    cost(project),
                    votes[i],
                    project.name().isBlank() ? ids.get(i) : project.name(),
                    outcome.project(project.id()).map(PabulibDonation::selected).orElse(0));
        }
    }

    /** A whole project that the budget cannot pay for gets Pabulib's mark for one that cannot win. */
    private long cost(Candidate project) {
        long cost = Objects.requireNonNull(project.cost());
        if (cost > purse.budget()) {
            return outcome.funding() == Funding.WHOLE && budget < CANNOT_WIN ? CANNOT_WIN : budget;
        }
        long whole = wholeUnits(cost);
        return whole == CANNOT_WIN ? whole - 1 : whole;
    }

    private static int selected(Allocation project) {
        if (!project.funded()) {
            return 0;
        }
        return project.amount() != null && project.cost() != null && project.amount() >= project.cost() ? 1 : 2;
    }

    /** Rounded down, so that the winners still fit in the budget. */
    private long wholeUnits(long minorUnits) {
        return Math.max(1, minorUnits / exact(1));
    }

    private long exact(long wholeUnits) {
        return BigDecimal.valueOf(wholeUnits).movePointRight(purse.decimals()).longValueExact();
    }

    private static String id(Candidate project) {
        return id(project.id());
    }

    private static String id(String own) {
        String id = line(PabulibWriter.escape(own));
        return RESERVED.matcher(id).matches() ? "_" + id : id;
    }

    private void row(Object... cells) throws IOException {
        out.write(Stream.of(cells)
                .map(cell -> PabulibWriter.cell(line(cell.toString())))
                .collect(Collectors.joining(";", "", "\n")));
    }

    private static String line(String text) {
        return CellText.oneLine(text).replace('\t', ' ');
    }
}
