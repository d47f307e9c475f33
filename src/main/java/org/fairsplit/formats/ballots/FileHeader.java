package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.table.Row;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** The keys and values at the top of an election file, with the place of each. */
public final class FileHeader {
    private static final int MOST_KEYS = 200;
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:[.,]0{1,2})?|\\d{1,3}(?:[ ,.']\\d{3}){1,5}");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Row> rows = new HashMap<>();

    public void put(String key, String value, Row row) {
        if (values.size() < MOST_KEYS && !value.isEmpty()) {
            values.put(key.toLowerCase(Locale.ROOT), value);
            rows.put(key.toLowerCase(Locale.ROOT), new Row(row.number(), row.line(), List.of(), row.numeric()));
        }
    }

    /** Empty if absent. */
    public String text(String key) {
        return values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    public @Nullable Row row(String key) {
        return rows.get(key.toLowerCase(Locale.ROOT));
    }

    public Message where(String key) {
        Row row = row(key);
        return row == null ? Message.of("place.header") : row.where();
    }

    /** @deprecated Use {@link #where}, which can be translated. */
    @Deprecated
    public String place(String key) {
        return where(key).english();
    }

    /** Null if absent. */
    public @Nullable Long count(String key) {
        Long count = wholeNumber(text(key));
        if (count == null && !text(key).isEmpty()) {
            throw new FormatException(Message.of("readingBallots.notACount", where(key), key, quote(text(key))));
        }
        return count;
    }

    public static @Nullable Long wholeNumber(String text) {
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            return null;
        }
        return Long.valueOf(whole.group(1) != null ? whole.group(1) : text.replaceAll("\\D", ""));
    }

    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }
}
