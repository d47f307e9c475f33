package org.fairsplit.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;

/** What the uploader has said about a spreadsheet, by the names of the preview's fields. */
public record Choices(Map<String, String> values) {
    static final String HEADER_ROW = "headerRow";
    static final String COLUMN = "column.";
    static final String LABEL = "label";
    static final String OTHER_BUNDLE = "otherBundle";
    static final String DIFFERENT_PEOPLE = "differentPeople";
    private static final Map<String, String> COLUMNS_ASKED = Map.of(
            fieldOf(AmbiguityException.Topic.COLUMN), COLUMN + Field.PROJECT_NAME.key(),
            fieldOf(AmbiguityException.Topic.COST_COLUMN), COLUMN + Field.COST.key());

    static String fieldOf(AmbiguityException.Topic topic) {
        return topic.flag().substring(2);
    }

    /** What the preview's form showed: these choices, and what was found where none was made. */
    Form shownWith(Preview preview) {
        var form = new Form().set(HEADER_ROW, preview.headerRow());
        values.forEach(form::set);
        preview.matches().forEach(match -> form.set(match.field(), match.column()));
        return form;
    }

    /** Choosing another sheet or row of headings forgets the columns that were chosen under the old one. */
    Choices updatedFrom(Form sent, Preview preview) {
        Map<String, String> next = new HashMap<>(values);
        Form shown = shownWith(preview);
        for (String field : readingFields(preview)) {
            if (differs(sent, shown, field)) {
                next.put(field, sent.optional(field, 2_000));
            }
        }
        // One changed column fixes them all. Otherwise a column set to none would be matched to another field.
        if (preview.matches().stream().anyMatch(match -> differs(sent, shown, match.field()))) {
            preview.matches().forEach(match -> next.putIfAbsent(match.field(), shown.value(match.field())));
        }
        // A question and the list of columns can each name the same column, and the later word stands.
        COLUMNS_ASKED.forEach((answer, match) -> {
            if (differs(sent, shown, answer) != differs(sent, shown, match)) {
                next.remove(differs(sent, shown, answer) ? match : answer);
            }
        });
        boolean otherSheet = differs(sent, shown, fieldOf(AmbiguityException.Topic.SHEET));
        if (otherSheet || differs(sent, shown, HEADER_ROW)) {
            next.keySet()
                    .removeIf(field -> field.startsWith(COLUMN)
                            || COLUMNS_ASKED.containsKey(field)
                            || field.equals(fieldOf(AmbiguityException.Topic.LAYOUT))
                            || (otherSheet && field.equals(HEADER_ROW)));
        }
        next.put(LABEL, sent.has(LABEL) ? sent.optional(LABEL, 100) : shown.value(LABEL));
        next.put(OTHER_BUNDLE, sent.value(OTHER_BUNDLE));
        next.put(DIFFERENT_PEOPLE, sent.value(DIFFERENT_PEOPLE));
        return new Choices(next);
    }

    /** Whether the form asks for the file to be read as the preview read it. */
    boolean readsAlike(Form sent, Preview preview) {
        Form shown = shownWith(preview);
        return readingFields(preview).stream().noneMatch(field -> differs(sent, shown, field));
    }

    Choices with(String field, String value) {
        Map<String, String> next = new HashMap<>(values);
        next.put(field, value);
        return new Choices(next);
    }

    String get(String field) {
        return values.getOrDefault(field, "");
    }

    OptionalInt column(String key) {
        return number(COLUMN + key);
    }

    ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULTS;
        for (AmbiguityException.Topic topic : AmbiguityException.Topic.values()) {
            options = options.withAnswer(topic, get(fieldOf(topic)));
        }
        OptionalInt header = number(HEADER_ROW);
        if (!get(HEADER_ROW).isEmpty() && header.orElse(-1) < 0) {
            throw new FormatException(Message.of("importColumns.headerRowNumber"));
        }
        return header.isPresent() ? options.withHeaderRow(header.getAsInt()) : options;
    }

    private OptionalInt number(String field) {
        return get(field).matches("-1|\\d{1,6}") ? OptionalInt.of(Integer.parseInt(get(field))) : OptionalInt.empty();
    }

    private static boolean differs(Form sent, Form shown, String field) {
        return sent.has(field) && !sent.value(field).equals(shown.value(field));
    }

    private static List<String> readingFields(Preview preview) {
        List<String> fields = new ArrayList<>(List.of(HEADER_ROW));
        Arrays.stream(AmbiguityException.Topic.values()).map(Choices::fieldOf).forEach(fields::add);
        preview.questions().forEach(question -> fields.add(question.field()));
        preview.matches().forEach(match -> fields.add(match.field()));
        preview.wardQuestions().forEach(question -> fields.addAll(List.of(question.field(), question.amountField())));
        return fields;
    }
}
