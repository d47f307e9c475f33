package org.fairsplit.imports;

import static org.fairsplit.language.Words.toStored;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Sheet;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.web.Form;
import org.fairsplit.web.Violation;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Preview} while a spreadsheet is read, so that a fault half-way keeps what was found before it. */
final class Findings {
    static final Message NOTHING = Message.verbatim("");

    private static final int LINES_SHOWN = 10;
    private static final int LONGEST_CELL = 100;

    /** @param row 0 for the whole file */
    private record Problem(int row, Message message) {}

    private final List<Preview.Question> asked = new ArrayList<>();
    private final List<Preview.Option> headings = new ArrayList<>();
    private final List<Preview.Match> matches = new ArrayList<>();
    private final List<Preview.Line> lines = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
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
        headings.add(new Preview.Option(String.valueOf(Sheet.NO_COLUMN), toStored(Message.of("importColumns.none"))));
        for (int column = 0; column < texts.size(); column++) {
            headings.add(new Preview.Option(
                    String.valueOf(column), toStored(Message.verbatim(shortened(texts.get(column))))));
        }
    }

    void match(String key, Message label, int column) {
        matches.add(new Preview.Match(Choices.COLUMN + key, toStored(label), column));
    }

    void rareMatch(String key, Message label) {
        matches.add(new Preview.Match(Choices.COLUMN + key, toStored(label), Sheet.NO_COLUMN, true));
    }

    void columns(List<Message> labels) {
        columns = labels.stream().map(Words::toStored).toList();
    }

    boolean wantsLines() {
        return lines.size() < LINES_SHOWN;
    }

    void line(Preview.Line line) {
        if (wantsLines()) {
            lines.add(line);
        }
    }

    static Preview.Line lineOf(int row, List<Message> cells, Message effect) {
        return new Preview.Line(row, cells.stream().map(Words::toStored).toList(), toStored(effect));
    }

    /** A cell of the uploader's own text. */
    static Message cell(String text) {
        return Message.verbatim(shortened(text));
    }

    void counts(long added, long changed, long unchanged) {
        counts = new Preview.Counts(added, changed, unchanged);
        if (counts.total() == 0 && problems.isEmpty()) {
            problem(Message.of("importPreview.noRows"));
        }
    }

    void problem(Message message) {
        problem(0, message);
    }

    /** @param row gives its place among the problems; the message names the row itself */
    void problem(int row, Message message) {
        problems.add(new Problem(row, message));
    }

    /** A question is thrown again to end the reading, because its answer changes how every row is read. */
    void problem(int row, FormatException fault) {
        if (fault instanceof AmbiguityException) {
            throw fault;
        }
        problem(row, fault.problem());
    }

    void ask(AmbiguityException doubt) {
        ask(Choices.fieldOf(doubt.topic()), doubt.prompt(), doubt.problem(), doubt.answers());
    }

    void ask(String field, Message question, Message cause, List<AmbiguityException.Answer> answers) {
        forget(field);
        matches.removeIf(match -> match.field().equals(field));
        open = new Preview.Question(
                field,
                toStored(question),
                toStored(cause),
                answers.stream()
                        .map(answer -> new AmbiguityException.Choice(
                                answer.value(), toStored(answer.label()), toStored(answer.sample())))
                        .toList());
    }

    /** For a question that no longer arises. */
    void forget(String field) {
        asked.removeIf(question -> question.field().equals(field));
    }

    /** An import goes on only from what its preview was worked out from. Each call adds a part to that. */
    void restsOn(String now, Message ifChanged, Upload upload) {
        basis += now + "\n";
        Preview shown = upload.preview();
        if (upload.importing()
                && errors.isEmpty()
                && shown != null
                && !shown.basis().startsWith(basis)) {
            errors = List.of(new Form.Problem("counts", toStored(ifChanged)));
        }
    }

    boolean asking() {
        return open != null;
    }

    void ward(Preview.Ward ward) {
        wards.add(ward);
    }

    void note(Message note) {
        notes.add(toStored(note));
    }

    void errors(List<Violation> violations) {
        errors = violations.stream()
                .map(violation -> new Form.Problem(violation.field(), toStored(violation.problem())))
                .toList();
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
                        .sorted(Comparator.comparingInt(Problem::row))
                        .limit(RollLoader.MOST_PROBLEMS)
                        .map(problem -> toStored(problem.message()))
                        .toList(),
                notes,
                errors,
                twin,
                wards,
                basis);
    }

    /** The first few, as an argument of a message. */
    static Object some(List<?> items) {
        return items.size() <= LINES_SHOWN
                ? items
                : Message.of("place.andMore", items.subList(0, LINES_SHOWN), items.size() - LINES_SHOWN);
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_CELL
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "…"
                : text;
    }
}
