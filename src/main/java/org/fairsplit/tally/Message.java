package org.fairsplit.tally;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A sentence as data, to be worded when its reader is known. The key {@code project.twice} is the line {@code twice} of
 * ui/messages/staff/project.properties, in ICU MessageFormat. It is here because the count and the file formats, which
 * know no framework, say their problems with it too.
 *
 * @param arguments texts, whole numbers, other messages, and lists of those, which are shown with commas between them
 */
public record Message(String key, List<Object> arguments) {
    public Message {
        arguments = arguments.stream().map(Message::plain).toList();
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** A user's own text, or one that is worded already. */
    public static Message verbatim(String text) {
        return of("plain.text", text);
    }

    /** One sentence after another. */
    public static Message joined(List<Message> sentences) {
        return new Message("plain.sentences", List.copyOf(sentences));
    }

    public Message then(Message next) {
        return joined(List.of(this, next));
    }

    /** @param formatter fills in the message of a key with texts and numbers */
    public String worded(BiFunction<String, List<Object>, String> formatter) {
        List<Object> filled =
                arguments.stream().map(argument -> worded(argument, formatter)).toList();
        return switch (key) {
            case "plain.text", "plain.sentences" ->
                filled.stream()
                        .map(String::valueOf)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" "));
            default -> formatter.apply(key, filled);
        };
    }

    /** For the command line, the API, logs and stored results. */
    public String english() {
        return worded(English::format);
    }

    private static Object worded(Object argument, BiFunction<String, List<Object>, String> formatter) {
        if (argument instanceof List<?> items) {
            return items.stream()
                    .map(item -> worded(item, formatter).toString())
                    .collect(Collectors.joining(", "));
        }
        return argument instanceof Message part ? part.worded(formatter) : argument;
    }

    /** Anything else becomes its text at once, so that a message can be stored, and no formatter takes it for a date. */
    private static Object plain(Object argument) {
        if (argument instanceof Collection<?> items) {
            return items.stream().map(Message::plain).toList();
        }
        if (argument instanceof Integer number) {
            return number.longValue();
        }
        return argument instanceof Long || argument instanceof Message ? argument : argument.toString();
    }
}
