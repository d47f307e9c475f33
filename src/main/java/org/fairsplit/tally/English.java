package org.fairsplit.tally;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/**
 * Words a message in English with the JDK alone, since the count is a library without dependencies. It knows the part of
 * ICU's syntax that the staff's messages use, and a test holds it to ICU on every one of them.
 */
final class English {
    private final String pattern;
    private final List<Object> arguments;
    private int position;

    private English(String pattern, List<Object> arguments) {
        this.pattern = pattern;
        this.arguments = arguments;
    }

    static String format(String key, List<Object> arguments) {
        int dot = key.indexOf('.');
        String pattern = ResourceBundle.getBundle("texts.staff." + key.substring(0, dot), Locale.ROOT)
                .getString(key.substring(dot + 1));
        return new English(pattern, arguments).text("#");
    }

    /** Up to the brace that closes it, or the end. */
    private String text(String numberSign) {
        var text = new StringBuilder();
        while (position < pattern.length()) {
            char next = pattern.charAt(position++);
            if (next == '}') {
                break;
            }
            text.append(next == '{' ? argument() : next == '#' ? numberSign : String.valueOf(next));
        }
        return text.toString();
    }

    private String argument() {
        Object value = arguments.get(Integer.parseInt(word(",}")));
        String grouped = value instanceof Long number ? String.format(Locale.UK, "%,d", number) : value.toString();
        if (pattern.charAt(position - 1) == '}') {
            return grouped;
        }
        String type = word(",");
        if (type.equals("number")) {
            word("}");
            return value.toString();
        }
        boolean plural = type.equals("plural");
        Map<String, String> cases = new HashMap<>();
        for (String name = word("{}"); !name.isEmpty(); name = word("{}")) {
            cases.put(name, text(plural ? grouped : "#"));
        }
        return Stream.of(plural ? "=" + value : value.toString(), plural && value.equals(1L) ? "one" : "other", "other")
                .map(cases::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    /** Up to one of these characters, which is passed. */
    private String word(String ends) {
        int start = position;
        while (ends.indexOf(pattern.charAt(position)) < 0) {
            position++;
        }
        return pattern.substring(start, position++).strip();
    }
}
