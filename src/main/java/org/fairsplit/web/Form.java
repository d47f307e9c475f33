package org.fairsplit.web;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.formats.text.Folding;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jspecify.annotations.Nullable;

/** What someone typed and what is wrong with it, so that a page can come back with both. */
public final class Form {

    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\p{Nd}{1,9}");

    /** An uploaded file. It is deleted when the request ends. */
    public record Upload(String name, java.nio.file.Path file) {}

    public record Entry(String field, String value) {}

    public record Problem(String field, String message) {}

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, List<Upload>> uploads = new HashMap<>();
    private final Validation validation = new Validation();

    /** Fields come as name, value, name, value. */
    public static Form of(Object... fields) {
        var form = new Form();
        for (int i = 0; i < fields.length; i += 2) {
            form.set((String) fields[i], fields[i + 1]);
        }
        return form;
    }

    static Form posted(@Nullable FormData data) {
        var form = new Form();
        if (data == null) {
            return form;
        }
        for (String field : data) {
            if (!data.getFirst(field).isFileItem()) {
                form.set(field, data.getFirst(field).getValue());
            }
            form.uploads.put(
                    field,
                    data.get(field).stream()
                            .filter(value -> value.isFileItem()
                                    && value.getFileName() != null
                                    && !value.getFileName().isEmpty())
                            .map(value -> new Upload(
                                    Validation.withoutControls(value.getFileName()),
                                    value.getFileItem().getFile()))
                            .toList());
        }
        return form;
    }

    public static boolean isEmail(String text) {
        return EmailAddress.parse(text).isPresent();
    }

    public Form set(String field, @Nullable Object value) {
        values.put(field, value == null ? "" : Validation.withoutControls(value.toString()));
        return this;
    }

    public Form setAll(Map<String, String> fields) {
        fields.forEach(this::set);
        return this;
    }

    /** Fields that were not sent keep the values that they have there. */
    public void fillFrom(Form saved) {
        saved.values.forEach(values::putIfAbsent);
    }

    /** @deprecated Compare saved values with {@code FieldValues}. */
    @Deprecated
    public List<String> differencesFrom(Form saved) {
        return saved.values.keySet().stream()
                .filter(field -> has(field) && !value(field).equals(saved.value(field)))
                .sorted()
                .toList();
    }

    public Form attach(String field, Upload upload) {
        uploads.put(field, List.of(upload));
        return this;
    }

    public List<Entry> entries() {
        return values.entrySet().stream()
                .map(entry -> new Entry(entry.getKey(), entry.getValue()))
                .toList();
    }

    public boolean has(String field) {
        return values.containsKey(field);
    }

    /** Exactly as typed: for passwords and pasted cells. */
    public String raw(String field) {
        return values.getOrDefault(field, "");
    }

    public String value(String field) {
        return raw(field).strip();
    }

    public boolean checked(String field) {
        return value(field).equals("true");
    }

    /** Null if the field was not sent. */
    public @Nullable String sent(String field) {
        return has(field) ? value(field) : null;
    }

    public @Nullable Boolean sentFlag(String field) {
        return has(field) ? checked(field) : null;
    }

    /** Null if the field was not sent. What is no whole number reads as -1, which is outside every field's range. */
    public @Nullable Integer sentNumber(String field) {
        if (!has(field)) {
            return null;
        }
        return WHOLE_NUMBER.matcher(value(field)).matches() ? Integer.parseInt(Folding.words(value(field))) : -1;
    }

    /** What a service records here is shown beside the fields when the page comes back. */
    public Validation validation() {
        return validation;
    }

    public Optional<Upload> upload(String field) {
        return uploads(field).stream().findFirst();
    }

    /** All the files of a field that takes several. */
    public List<Upload> uploads(String field) {
        return uploads.getOrDefault(field, List.of());
    }

    public String required(String field, int maxLength, String messageWhenMissing) {
        if (value(field).isEmpty()) {
            reject(field, messageWhenMissing);
        }
        return optional(field, maxLength);
    }

    public String optional(String field, int maxLength) {
        return validation.text(field, value(field), maxLength);
    }

    public String email(String field) {
        String email = value(field).toLowerCase(Locale.ROOT);
        if (!isEmail(email)) {
            validation.reject(field, "field.email");
        }
        return email;
    }

    public int number(String field, int least, int most) {
        int number = validation.within(field, sentNumber(field), least, most);
        return number < least || number > most ? least : number;
    }

    public <E extends Enum<E>> E choice(String field, Class<E> type, String messageWhenMissing) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(value(field))) {
                return constant;
            }
        }
        reject(field, messageWhenMissing);
        return type.getEnumConstants()[0];
    }

    /** The first complaint about a field stands. */
    public void reject(String field, String message) {
        validation.rejectInWords(field, message);
    }

    /** For {@code throw form.refuse(...)}, when checking cannot go on. */
    public Invalid refuse(String field, String message) {
        return validation.rejectInWords(field, message).refusal();
    }

    public void requireValid() {
        validation.requireValid();
    }

    public boolean failed() {
        return validation.failed();
    }

    public @Nullable String error(String field) {
        return validation.of(field).map(Violation::message).orElse(null);
    }

    public List<Problem> problems() {
        return validation.problems();
    }
}
