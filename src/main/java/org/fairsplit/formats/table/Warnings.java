package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fairsplit.tally.Message;

/** Keeps the first warning of each kind and counts the rest, so that a million rows give a few lines. */
public final class Warnings {
    private static final int MOST = 40;

    // By kind, or by the message itself if it has none.
    private final Map<Object, Message> first = new LinkedHashMap<>();
    private final Map<Object, Long> repeats = new HashMap<>();

    public void add(Message message) {
        if (first.size() < MOST) {
            first.putIfAbsent(message, message);
        } else if (!first.containsKey(message)) {
            add("beyond", () -> message);
        }
    }

    /** @param message asked for only for the first of its kind */
    public void add(String kind, Supplier<Message> message) {
        if (first.containsKey(kind)) {
            repeats.merge(kind, 1L, Long::sum);
        } else {
            first.put(kind, message.get());
        }
    }

    /** @deprecated Give a {@link Message}, which can be translated. */
    @Deprecated
    public void add(String message) {
        add(Message.verbatim(message));
    }

    /** @deprecated Give a {@link Message}, which can be translated. */
    @Deprecated
    public void add(String kind, String message) {
        add(kind, () -> Message.verbatim(message));
    }

    public List<Message> remarks() {
        List<Message> all = new ArrayList<>();
        first.forEach((kind, message) -> all.add(
                repeats.containsKey(kind) ? Message.of("place.repeated", message, repeats.get(kind)) : message));
        return List.copyOf(all);
    }

    /** {@link #remarks} as the command line says them. */
    public List<String> list() {
        return remarks().stream().map(Remedy::withFlags).toList();
    }
}
