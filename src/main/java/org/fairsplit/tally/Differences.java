package org.fairsplit.tally;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two outcomes part by part. It walks the records by reflection, so no part added later goes unchecked. */
final class Differences {
    private static final double TOLERANCE = 1e-9;
    private static final Set<String> MONEY =
            Set.of("amount", "cost", "unspent", "left", "money", "minimum", "shortBy", "roundTo");

    private final List<String> found = new ArrayList<>();
    private final @Nullable Purse purse;

    private Differences(@Nullable Purse purse) {
        this.purse = purse;
    }

    static List<String> between(Outcome stated, Outcome actual) {
        Differences differences = new Differences(actual.purse());
        differences.compare("", "", stated, actual);
        return differences.found;
    }

    private void compare(String path, String name, @Nullable Object stated, @Nullable Object actual) {
        if (stated instanceof Record one && actual instanceof Record other) {
            for (RecordComponent part : other.getClass().getRecordComponents()) {
                String child = path.isEmpty() ? part.getName() : path + "." + part.getName();
                compare(child, part.getName(), valueOf(part, one), valueOf(part, other));
            }
        } else if (stated instanceof List<?> one && actual instanceof List<?> other) {
            if (one.size() != other.size()) {
                found.add(path + " has " + one.size() + " entries, and should have " + other.size() + ".");
                return;
            }
            for (int i = 0; i < other.size(); i++) {
                String key = other.get(i) instanceof Allocation project ? project.id() : String.valueOf(i);
                compare(path + "[" + key + "]", "", one.get(i), other.get(i));
            }
        } else if (stated instanceof Map<?, ?> one && actual instanceof Map<?, ?> other) {
            Set<Object> keys = new LinkedHashSet<>(other.keySet());
            keys.addAll(one.keySet());
            keys.forEach(key -> compare(path + "[" + key + "]", "", one.get(key), other.get(key)));
        } else if (!same(name, stated, actual)) {
            found.add(path + " is stated as " + show(name, stated) + ", and is " + show(name, actual) + ".");
        }
    }

    private static boolean same(String name, @Nullable Object stated, @Nullable Object actual) {
        if (stated instanceof Double one && actual instanceof Double other && Double.isFinite(other)) {
            return Math.abs(one - other) <= TOLERANCE * Math.abs(other) + 1e-15;
        }
        if (name.equals("name") && stated instanceof String one && actual instanceof String other) {
            // A file format may change a name's spaces and punctuation, but not its words.
            return words(one).equals(words(other));
        }
        return Objects.equals(stated, actual);
    }

    private static String words(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private String show(String name, @Nullable Object value) {
        if (value instanceof Long money && purse != null && MONEY.contains(name)) {
            return purse.format(money);
        }
        return value instanceof Reason reason ? reason.id() : Objects.toString(value, "absent");
    }

    private static @Nullable Object valueOf(RecordComponent part, Record owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("The outcome's records are public.", impossible);
        }
    }
}
