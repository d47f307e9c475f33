package org.fairsplit.imports;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.voters.matching.Doubts;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a spreadsheet, and what importing it would do.
 *
 * @param open the question that stopped the reading, if any
 * @param headerRow null if the reading did not get that far, and 0 if there is no header
 * @param table null unless some rows could be read
 * @param problems what is wrong with the file
 * @param errors what is wrong with the fields beside the import button
 * @param twin the label of a batch with the same ballots, or empty
 */
public record Preview(
        @Nullable Question open,
        List<Question> answered,
        @Nullable Integer headerRow,
        List<Option> headings,
        List<Match> matches,
        @Nullable Table table,
        Counts counts,
        List<String> problems,
        List<String> notes,
        List<Form.Problem> errors,
        String twin) {

    public record Question(String field, String text, String cause, List<AmbiguityException.Choice> choices) {}

    public record Option(String value, String label) {}

    /** A form field that says which column holds something. */
    public record Match(String field, String label, int column) {}

    public record Table(List<String> columns, List<Line> lines) {}

    public record Line(int row, List<String> cells, String effect) {}

    public record Counts(long added, long changed, long unchanged) {
        public long total() {
            return added + changed + unchanged;
        }

        String sentence() {
            return String.format(Locale.UK, "%,d new, %,d changed, %,d unchanged.", added, changed, unchanged);
        }
    }

    public boolean ready() {
        return open == null && problems.isEmpty();
    }

    public boolean doubtsPeople() {
        return problems.stream().anyMatch(problem -> problem.endsWith(Doubts.QUESTION));
    }

    public boolean problemsCut() {
        return problems.size() >= RollLoader.MOST_PROBLEMS;
    }

    public boolean askedEncoding() {
        String field = Choices.fieldOf(AmbiguityException.Topic.ENCODING);
        return Stream.concat(Stream.ofNullable(open), answered.stream())
                .anyMatch(question -> question.field().equals(field));
    }
}
