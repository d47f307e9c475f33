package org.fairsplit.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** What someone typed and what is wrong with it, so that a page can come back with both. */
public final class Form {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern EMAIL = Pattern.compile("[^@\\s<>(),;:\"]+@[^@\\s<>(),;:\"]+\\.[^@\\s<>(),;:\"]+");

    /** An uploaded file. It is deleted when the request ends. */
    public record Upload(String name, java.nio.file.Path file) {}

    public record Entry(String field, String value) {}

    public record Problem(String field, String message) {}

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Upload> uploads = new HashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();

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
            FormValue value = data.getFirst(field);
            if (!value.isFileItem()) {
                form.set(field, value.getValue());
            } else if (value.getFileName() != null && !value.getFileName().isEmpty()) {
                form.uploads.put(
                        field,
                        new Upload(
                                clean(value.getFileName()), value.getFileItem().getFile()));
            }
        }
        return form;
    }

    public static boolean isEmail(String text) {
        return text.length() <= 254 && EMAIL.matcher(text).matches();
    }

    private static String clean(String text) {
        return CONTROL.matcher(text).replaceAll("");
    }

    public Form set(String field, @Nullable Object value) {
        values.put(field, value == null ? "" : clean(value.toString()));
        return this;
    }

    /** Fields that were not sent keep the values that they have there. */
    public void fillFrom(Form saved) {
        saved.values.forEach(values::putIfAbsent);
    }

    /** The fields that were sent with another value than they have there. */
    public List<String> differencesFrom(Form saved) {
        return saved.values.keySet().stream()
                .filter(field -> has(field) && !value(field).equals(saved.value(field)))
                .sorted()
                .toList();
    }

    public Form attach(String field, Upload upload) {
        uploads.put(field, upload);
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

    public Optional<Upload> upload(String field) {
        return Optional.ofNullable(uploads.get(field));
    }

    public String required(String field, int maxLength, String messageWhenMissing) {
        if (value(field).isEmpty()) {
            reject(field, messageWhenMissing);
        }
        return optional(field, maxLength);
    }

    public String optional(String field, int maxLength) {
        String value = value(field);
        if (value.length() > maxLength) {
            reject(field, "Use at most " + maxLength + " characters. This has " + value.length() + ".");
        }
        return value;
    }

    public String email(String field) {
        String email = value(field).toLowerCase(Locale.ROOT);
        if (!isEmail(email)) {
            reject(field, "Enter an e-mail address, like name@example.org.");
        }
        return email;
    }

    public int number(String field, int least, int most) {
        String value = value(field);
        int number = WHOLE_NUMBER.matcher(value).matches() ? Integer.parseInt(value) : -1;
        if (number < least || number > most) {
            reject(field, String.format(Locale.UK, "Enter a whole number from %,d to %,d.", least, most));
            return least;
        }
        return number;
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
        errors.putIfAbsent(field, message);
    }

    /** For {@code throw form.refuse(...)}, when checking cannot go on. */
    public Invalid refuse(String field, String message) {
        reject(field, message);
        return new Invalid(problems());
    }

    public void requireValid() {
        if (failed()) {
            throw new Invalid(problems());
        }
    }

    public boolean failed() {
        return !errors.isEmpty();
    }

    public @Nullable String error(String field) {
        return errors.get(field);
    }

    public List<Problem> problems() {
        return errors.entrySet().stream()
                .map(entry -> new Problem(entry.getKey(), entry.getValue()))
                .toList();
    }
}
