package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the first warning of each kind and counts the rest, so that a million rows give a few lines. */
public final class Warnings {
    private static final int MOST = 40;

    private final Map<String, String> first = new LinkedHashMap<>();
    private final Map<String, Long> repeats = new HashMap<>();

    public void add(String message) {
        if (first.size() < MOST) {
            first.putIfAbsent(message, message);
        } else if (!first.containsKey(message)) {
            add("beyond", message);
        }
    }

    public void add(String kind, String message) {
        if (first.putIfAbsent(kind, message) != null) {
            repeats.merge(kind, 1L, Long::sum);
        }
    }

    public List<String> list() {
        List<String> all = new ArrayList<>();
        first.forEach((kind, message) ->
                all.add(repeats.containsKey(kind) ? message + " (" + repeats.get(kind) + " more like it.)" : message));
        return List.copyOf(all);
    }
}
