package org.fairsplit.web;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * Collects what is wrong with one command. A page, the API or an import first records what it could not read, and the
 * service then adds what its rules refuse, so the user hears of everything at once.
 */
public final class Validation {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

    private final Map<String, Violation> violations = new LinkedHashMap<>();

    static String withoutControls(String text) {
        return CONTROL.matcher(text).replaceAll("");
    }

    /** A text as it is stored: without control characters or surrounding space. */
    public static String clean(@Nullable String text) {
        return text == null ? "" : withoutControls(text).strip();
    }

    /** The first violation of a field stands. */
    public Validation reject(String field, String key, Object... arguments) {
        violations.putIfAbsent(field, new Violation(field, key, List.of(arguments)));
        return this;
    }

    public Validation reject(String field, Message problem) {
        return reject(field, problem.key(), problem.arguments().toArray());
    }

    /** For a message in a voter's language. */
    public Validation rejectInWords(String field, String message) {
        return reject(field, "field.inWords", message);
    }

    public String text(String field, @Nullable String given, int maxLength) {
        String text = clean(given);
        if (text.length() > maxLength) {
            reject(field, "field.tooLong", maxLength, text.length());
        }
        return text;
    }

    public String required(String field, @Nullable String given, int maxLength, String keyWhenMissing) {
        String text = text(field, given, maxLength);
        if (text.isEmpty()) {
            reject(field, keyWhenMissing);
        }
        return text;
    }

    /** A missing number is out of range. */
    public int within(String field, @Nullable Integer number, int least, int most) {
        if (number == null || number < least || number > most) {
            reject(field, "field.outOfRange", least, most);
        }
        return requireNonNullElse(number, least);
    }

    /** The constant of that name; null if no name is given or, with a violation, if there is no such constant. */
    public <E extends Enum<E>> @Nullable E choice(String field, @Nullable String name, Class<E> type, String key) {
        if (name == null) {
            return null;
        }
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(clean(name))) {
                return constant;
            }
        }
        reject(field, key);
        return null;
    }

    /** Takes over the violations of a part of the command, such as {@code projects[2]}. */
    public void include(String part, Validation ofPart) {
        ofPart.violations()
                .forEach(found -> reject(
                        part + "." + found.field(),
                        found.key(),
                        found.arguments().toArray()));
    }

    public void clear() {
        violations.clear();
    }

    public boolean failed() {
        return !violations.isEmpty();
    }

    public Optional<Violation> of(String field) {
        return Optional.ofNullable(violations.get(field));
    }

    public List<Violation> violations() {
        return List.copyOf(violations.values());
    }

    /** For {@code throw validation.reject(...).refusal()}, when checking cannot go on. */
    public Invalid refusal() {
        return new Invalid(violations());
    }

    public void requireValid() {
        if (failed()) {
            throw refusal();
        }
    }

    List<Form.Problem> problems() {
        return violations.values().stream()
                .map(violation -> new Form.Problem(violation.field(), violation.message()))
                .toList();
    }
}
