package org.fairsplit.imports;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.Sheet;
import org.fairsplit.imports.projects.ProjectColumns;
import org.fairsplit.tally.Message;

/** The fields that an import wants from a sheet, with the labels that the preview gives them. */
final class Columns {
    private static final int LONGEST_EXAMPLE = 40;

    private final Map<Field, Message> labels = new LinkedHashMap<>();
    private final Set<Field> rare = new HashSet<>();
    private Predicate<String> passedOver = heading -> false;

    Columns add(Field field, Message label) {
        labels.put(field, label);
        return this;
    }

    /** Folded away in the preview while it has no column. */
    void addRare(Field field, Message label) {
        rare.add(field);
        add(field, label);
    }

    /** Headings that the import accounts for itself, though it saves nothing of them. */
    void passOver(Predicate<String> headings) {
        passedOver = headings;
    }

    /** Some programs save the number 12 as 12.0, which must not make it another project or person. */
    static String withoutZeroDecimal(String id) {
        return id.endsWith(".0") && id.matches("\\d+\\.0") ? id.substring(0, id.length() - 2) : id;
    }

    List<Field> foundIn(Sheet sheet) {
        return labels.keySet().stream()
                .filter(field -> sheet.column(field) != Sheet.NO_COLUMN)
                .toList();
    }

    /** With the uploader's own matching. A required field without a column is a problem. */
    Sheet open(UploadRun run, Path file, Findings findings) {
        return open(run, run.options(), file, findings);
    }

    Sheet open(UploadRun run, ReadOptions given, Path file, Findings findings) {
        ReadOptions options = given;
        Choices choices = run.upload().choices();
        for (Field field : labels.keySet()) {
            OptionalInt chosen = choices.column(field.key());
            options = chosen.isPresent() ? options.withColumn(field, chosen.getAsInt()) : options;
        }
        Sheet sheet = Sheet.open(file, List.copyOf(labels.keySet()), options);
        findings.header(sheet.headerRow(), sheet.headings());
        List<Field> found = foundIn(sheet);
        labels.forEach((field, label) -> {
            if (!rare.contains(field) || found.contains(field)) {
                findings.match(field.key(), label, sheet.column(field));
            } else {
                findings.rareMatch(field.key(), label);
            }
        });
        sheet.missing()
                .forEach(field -> findings.problem(
                        Message.of("importColumns.missing", Objects.requireNonNull(labels.get(field)))));
        noteUnread(sheet, findings);
        return sheet;
    }

    List<Integer> unreadIn(Sheet sheet) {
        Set<Integer> read = foundIn(sheet).stream().map(sheet::column).collect(Collectors.toSet());
        List<String> headings = sheet.headings();
        return IntStream.range(0, headings.size())
                .filter(column -> !read.contains(column) && !passedOver.test(headings.get(column)))
                .boxed()
                .toList();
    }

    /** Only a list of projects shows a cell of each: what a roll holds beside its columns stays unseen. */
    private void noteUnread(Sheet sheet, Findings findings) {
        List<String> headings = sheet.headings();
        boolean withCells = labels.containsKey(ProjectColumns.NAME);
        List<String> unread = unreadIn(sheet).stream()
                .map(column -> FormatException.quote(headings.get(column))
                        + sheet.firstCells(column).stream()
                                .filter(cell -> withCells && cell.length() <= LONGEST_EXAMPLE)
                                .findFirst()
                                .map(cell -> " (" + cell + ")")
                                .orElse(""))
                .toList();
        if (!unread.isEmpty()) {
            findings.note(Message.of("importColumns.unread", Findings.some(unread)));
        }
    }
}
