package org.fairsplit.formats.pabulib;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fairsplit.formats.VoteType;

/**
 * How the ballots of a published file were cast, where their order does not say it all.
 *
 * @param limits Pabulib's META keys, such as max_sum_cost
 * @param points the ballots themselves if the type has points, and otherwise empty
 */
public record CastAs(VoteType type, Map<String, String> limits, List<Points> points) {

    /** Equal ballots: their projects' ids and the points for each, the most first. */
    public record Points(List<String> projects, String points, long copies) {
        public static Points of(Map<String, Integer> byProject, long copies) {
            var sorted = byProject.entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .toList();
            return new Points(
                    sorted.stream().map(Map.Entry::getKey).toList(),
                    sorted.stream().map(entry -> entry.getValue().toString()).collect(Collectors.joining(",")),
                    copies);
        }
    }

    /** The header of VOTES, and the ballots that are not blank, sorted. */
    void writePoints(UnaryOperator<String> writtenId, Writer out) throws IOException {
        Map<String, Long> rows = new TreeMap<>();
        for (Points ballot : points) {
            if (!ballot.projects().isEmpty()) {
                String vote = ballot.projects().stream().map(writtenId).collect(Collectors.joining(","));
                rows.merge(";" + PabulibWriter.cell(vote) + ";" + ballot.points() + "\n", ballot.copies(), Long::sum);
            }
        }
        out.write("voter_id;vote;points\n");
        long voter = 0;
        for (var row : rows.entrySet()) {
            for (long copy = 0; copy < row.getValue(); copy++) {
                out.write(++voter + row.getKey());
            }
        }
    }
}
