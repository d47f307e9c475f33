package org.fairsplit.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Sheet;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Preview} while a spreadsheet is read, so that a fault half-way keeps what was found before it. */
final class Findings {
    private static final int LINES_SHOWN = 10;
    private static final int LONGEST_CELL = 100;
    private static final Pattern ROW = Pattern.compile("Row (\\d{1,9})");

    private final List<Preview.Question> asked = new ArrayList<>();
    private final List<Preview.Option> headings = new ArrayList<>();
    private final List<Preview.Match> matches = new ArrayList<>();
    private final List<Preview.Line> lines = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Preview.Ward> wards = new ArrayList<>();
    private Preview.@Nullable Question open;
    private @Nullable Integer headerRow;
    private List<String> columns = List.of();
    private Preview.Counts counts = new Preview.Counts(0, 0, 0);
    private List<Form.Problem> errors = List.of();
    private String twin = "";
    private String basis = "";

    /** Questions that were answered stay, so that the answers can be changed. One about a column becomes its match. */
    Findings(@Nullable Preview before) {
        if (before != null) {
            asked.addAll(before.answered());
            Optional.ofNullable(before.open()).ifPresent(asked::add);
            asked.removeIf(question -> question.field().startsWith(Choices.COLUMN));
        }
    }

    void header(int row, List<String> texts) {
        headerRow = row;
        headings.add(new Preview.Option(String.valueOf(Sheet.NO_COLUMN), "No column"));
        for (int column = 0; column < texts.size(); column++) {
            headings.add(new Preview.Option(String.valueOf(column), shortened(texts.get(column))));
        }
    }

    void match(String key, String label, int column) {
        matches.add(new Preview.Match(Choices.COLUMN + key, label, column));
    }

    void rareMatch(String key, String label) {
        matches.add(new Preview.Match(Choices.COLUMN + key, label, Sheet.NO_COLUMN, true));
    }

    void columns(List<String> labels) {
        columns = labels;
    }

    boolean wantsLines() {
        return lines.size() < LINES_SHOWN;
    }

    void line(int row, List<String> cells, String effect) {
        if (wantsLines()) {
            lines.add(new Preview.Line(
                    row, cells.stream().map(Findings::shortened).toList(), effect));
        }
    }

    void counts(long added, long changed, long unchanged) {
        counts = new Preview.Counts(added, changed, unchanged);
        if (counts.total() == 0 && problems.isEmpty()) {
            problem(
                    "There are no rows to import. If the first row is data and not headings, set the row of headings to 0.");
        }
    }

    void problem(int row, String message) {
        problem("Row " + row + ": " + message);
    }

    void problem(String message) {
        problems.add(message);
    }

    /** A question is thrown again to end the reading, because its answer changes how every row is read. */
    void problem(FormatException fault) {
        if (fault instanceof AmbiguityException) {
            throw fault;
        }
        problem(String.valueOf(fault.getMessage()));
    }

    void ask(AmbiguityException doubt) {
        ask(new Preview.Question(
                Choices.fieldOf(doubt.topic()), doubt.question(), String.valueOf(doubt.getMessage()), doubt.choices()));
    }

    void ask(Preview.Question question) {
        forget(question.field());
        matches.removeIf(match -> match.field().equals(question.field()));
        open = question;
    }

    /** For a question that no longer arises. */
    void forget(String field) {
        asked.removeIf(question -> question.field().equals(field));
    }

    /** An import goes on only from what its preview was worked out from. Each call adds a part to that. */
    void restsOn(String now, String what, Upload upload) {
        basis += now + "\n";
        Preview shown = upload.preview();
        if (upload.importing()
                && errors.isEmpty()
                && shown != null
                && !shown.basis().startsWith(basis)) {
            errors = List.of(new Form.Problem(
                    "counts",
                    "Nothing is imported yet, because " + what + " has changed since the preview. Check the new one."));
        }
    }

    boolean asking() {
        return open != null;
    }

    void ward(Preview.Ward ward) {
        wards.add(ward);
    }

    void note(String note) {
        notes.add(note);
    }

    void errors(List<Form.Problem> fieldErrors) {
        errors = fieldErrors;
    }

    void twin(String label) {
        twin = label;
    }

    boolean sound() {
        return open == null
                && problems.isEmpty()
                && errors.isEmpty()
                && wards.stream()
                        .allMatch(ward ->
                                ward.question() == null || ward.question().settled());
    }

    /** More problems would not be shown, so reading can stop. */
    boolean full() {
        return problems.size() >= RollLoader.MOST_PROBLEMS;
    }

    Preview preview() {
        return new Preview(
                open,
                asked,
                headerRow,
                headings,
                matches,
                lines.isEmpty() && wards.isEmpty() ? null : new Preview.Table(columns, lines),
                counts,
                problems.stream()
                        .sorted(Comparator.comparingInt(Findings::rowOf))
                        .limit(RollLoader.MOST_PROBLEMS)
                        .toList(),
                notes,
                errors,
                twin,
                wards,
                basis);
    }

    /** The first few, to end a sentence. */
    static String some(List<String> items) {
        int shown = Math.min(LINES_SHOWN, items.size());
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more." : ".");
    }

    private static int rowOf(String problem) {
        Matcher row = ROW.matcher(problem);
        return row.lookingAt() ? Integer.parseInt(row.group(1)) : 0;
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_CELL
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "…"
                : text;
    }
}
