package org.fairsplit.imports;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a spreadsheet, and what importing it would do. Its sentences, labels and cells are kept as
 * {@link Words#toStored} writes them, and {@link PreviewWords} words a copy for the page.
 *
 * @param open the question that stopped the reading, if any
 * @param headerRow null if the reading did not get that far, and 0 if there is no header
 * @param table null unless some rows could be read
 * @param problems what is wrong with the file
 * @param errors what is wrong with the fields beside the import button
 * @param twin the label of a batch with the same ballots, or empty
 * @param wards the groups of a list of projects that is for several budgets, or names a district that is not known
 * @param basis stands for what the preview was worked out from, which must be the same at the import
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
        String twin,
        List<Ward> wards,
        String basis) {

    public Preview {
        // A preview that release 1.0.0 stored has none.
        wards = Objects.requireNonNullElse(wards, List.of());
        basis = Objects.requireNonNullElse(basis, "");
    }

    /** @deprecated Only a check makes previews. */
    @Deprecated
    public Preview(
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
            String twin,
            List<Ward> wards) {
        this(open, answered, headerRow, headings, matches, table, counts, problems, notes, errors, twin, wards, "");
    }

    /** @deprecated Only a check makes previews. */
    @Deprecated
    public Preview(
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
        this(open, answered, headerRow, headings, matches, table, counts, problems, notes, errors, twin, List.of());
    }

    /**
     * @param name empty for the rows that name no ward
     * @param question null if its budget is known
     * @param lines the first of its rows
     */
    public record Ward(
            String name, String summary, @Nullable WardQuestion question, List<Line> lines, long rows) {}

    /**
     * @param amountField empty if it cannot become a budget
     * @param lookAlike the district that it may be a misspelling of, or empty
     */
    public record WardQuestion(
            String field,
            String amountField,
            List<Option> options,
            String lookAlike,
            boolean settled,
            Form.@Nullable Problem error) {}

    public record Question(String field, String text, String cause, List<AmbiguityException.Choice> choices) {}

    public record Option(String value, String label) {}

    /** A form field that says which column holds something. A rare one is folded away while it has no column. */
    public record Match(String field, String label, int column, boolean rare) {
        public Match(String field, String label, int column) {
            this(field, label, column, false);
        }
    }

    public record Table(List<String> columns, List<Line> lines) {}

    public record Line(int row, List<String> cells, String effect) {}

    public record Counts(long added, long changed, long unchanged) {
        public long total() {
            return added + changed + unchanged;
        }
    }

    public boolean ready() {
        return open == null && problems.isEmpty() && unsettledWards() == 0;
    }

    public List<Match> matchesThatAreRare(boolean rare) {
        return matches.stream().filter(match -> match.rare() == rare).toList();
    }

    Stream<Question> questions() {
        return Stream.concat(Stream.ofNullable(open), answered.stream());
    }

    public List<WardQuestion> wardQuestions() {
        return wards.stream()
                .flatMap(ward -> Stream.ofNullable(ward.question()))
                .toList();
    }

    public long unsettledWards() {
        return wardQuestions().stream().filter(question -> !question.settled()).count();
    }

    /** Ask it of the stored preview, and not of a worded copy. An earlier release stored only the English. */
    public boolean doubtsPeople() {
        return problems.stream()
                .anyMatch(problem -> Words.fromStored(problem).arguments().stream()
                                .anyMatch(part -> part instanceof Message reason
                                        && reason.key().equals("doubt.question"))
                        || problem.endsWith("Are they different people?"));
    }

    public boolean problemsCut() {
        return problems.size() >= RollLoader.MOST_PROBLEMS;
    }

    public boolean askedEncoding() {
        String field = Choices.fieldOf(AmbiguityException.Topic.ENCODING);
        return questions().anyMatch(question -> question.field().equals(field));
    }
}
