package org.fairsplit.formats.pabulib;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.BallotCollector;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;

/** Turns the rows of Pabulib's VOTES section into ballots. */
final class PabulibVotes {
    private static final int WITHDRAWN = -1;
    private static final int NO_PROJECT = -2;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)(?:\\.0)?");

    private final VoteType type;
    private final BallotCollector collector;
    private final Warnings warnings;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final BigDecimal[] totals;
    private int[] named = new int[16];

    PabulibVotes(
            VoteType type,
            List<Candidate> projects,
            List<Candidate> withdrawn,
            boolean escaped,
            BallotCollector collector,
            Warnings warnings) {
        this.type = type;
        this.totals = new BigDecimal[type.hasPoints() ? projects.size() : 0];
        Arrays.fill(totals, BigDecimal.ZERO);
        this.collector = collector;
        this.warnings = warnings;
        UnaryOperator<String> written = id -> CellText.clean(escaped ? PabulibWriter.escape(id) : id);
        for (int i = 0; i < projects.size(); i++) {
            indexById.put(written.apply(projects.get(i).id()), i);
        }
        withdrawn.forEach(project -> indexById.put(written.apply(project.id()), WITHDRAWN));
        indexById.put("", NO_PROJECT);
    }

    void read(Rows rows) {
        PabulibSection section = PabulibSection.read("VOTES", rows);
        int vote = section.required("vote");
        int points = type.hasPoints() ? section.required("points") : -1;
        for (Row row; (row = rows.next()) != null; ) {
            if (section.isOverflowedBy(row)) {
                checkOverflow(row, vote);
            }

            add(row, vote, points);
        }
    }

    /** Each project's points on the ballots read; empty for ballots without points. They are exact in any order. */
    List<BigDecimal> totalPoints() {
        return List.of(totals);
    }

    private void checkOverflow(Row row, int vote) {
        String next = row.cell(vote + 1);
        if (!next.isEmpty() && indexById.containsKey(next) && !row.cell(vote).contains(",")) {
            throw new FormatException(Message.of("pabulib.ballotGoesOn", row.where(), quote(next)));
        }
        warnings.add("wide vote", () -> Message.of("pabulib.tooWide", row.where()));
    }

    private void add(Row row, int vote, int points) {
        if (row.rawCells().size() <= vote && row.numeric() == null) {
            warnings.add("short", () -> Message.of("pabulib.noVote", row.where()));
        }
        int count = readNames(row, vote);
        if (type.hasPoints()) {
            collector.add(byPoints(row, count, points), 1, row::where);
            return;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (named[i] >= 0) {
                named[kept++] = named[i];
            }
        }
        int[] projects = Arrays.copyOf(named, kept);
        if (type == VoteType.ORDINAL) {
            collector.add(projects, row::where);
        } else {
            collector.add(new int[][] {projects}, 1, row::where);
        }
    }

    private int readNames(Row row, int column) {
        String vote = row.cell(column);
        int count = 0;
        for (int from = 0; from < vote.length(); ) {
            int comma = vote.indexOf(',', from);
            int to = comma < 0 ? vote.length() : comma;
            if (count == named.length) {
                named = Arrays.copyOf(named, 2 * count);
            }
            String id = vote.substring(from, to).trim();
            Integer index = indexById.get(id);
            named[count++] = index != null ? index : respelt(id, row, column);
            from = to + 1;
        }
        return count;
    }

    /** A spreadsheet drops the zeros of the id 007 in PROJECTS, but not inside a list. */
    private int respelt(String id, Row row, int column) {
        Matcher number = WHOLE_NUMBER.matcher(id);
        Integer index = id.length() < 20 && number.matches() ? indexById.get(number.group(1)) : null;
        if (index == null) {
            throw new FormatException(Message.of("pabulib.unknownProject", row.where(), quote(id))
                    .then(
                            row.isNumber(column)
                                    ? Message.of("pabulib.listMayBeNumber")
                                    : Message.of("pabulib.correctOrAdd")));
        }
        return index;
    }

    private int[][] byPoints(Row row, int count, int column) {
        if (count == 0) {
            return new int[0][];
        }
        String[] points = row.cell(column).split(",");
        if (points.length != count) {
            Message counts = Message.of("pabulib.pointsDiffer", row.where(), count, points.length);
            if (row.isNumber(column)) {
                throw new FormatException(counts.then(Message.of("pabulib.listIsNumber")));
            }
            warnings.add("points", () -> counts.then(Message.of("pabulib.unpairedLeftOut")));
        }
        Map<Double, List<Integer>> tiers = new TreeMap<>(Comparator.reverseOrder());
        BitSet seen = new BitSet();
        for (int i = 0; i < Math.min(count, points.length); i++) {
            BigDecimal given = worth(points[i], row);
            double worth = given.doubleValue();
            if (named[i] >= 0 && worth > 0) {
                if (seen.get(named[i])) {
                    collector.warnOfRepeat(named[i], row.where());
                } else {
                    seen.set(named[i]);
                    totals[named[i]] = totals[named[i]].add(given);
                    tiers.computeIfAbsent(worth, level -> new ArrayList<>()).add(named[i]);
                }
            }
        }
        return tiers.values().stream()
                .map(tier -> tier.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }

    static BigDecimal worth(String points, Row row) {
        try {
            if (points.length() < 100) {
                BigDecimal worth = new BigDecimal(points.trim());
                // Exact sums of numbers such as 1e99999999 would never finish.
                if (Math.abs(worth.scale()) < 100) {
                    return worth;
                }
            }
        } catch (NumberFormatException e) {
            // Reported below, like a number that is too long.
        }
        throw new FormatException(Message.of("pabulib.notPoints", row.where(), quote(points)));
    }
}
