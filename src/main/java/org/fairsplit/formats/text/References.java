package org.fairsplit.formats.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds which of a list of references, such as PB-01 and PB-02, someone means by what they typed. */
public final class References {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)\\d+$");

    private final Map<String, List<String>> bySpelling = new HashMap<>();
    private final Map<String, List<String>> byKey = new HashMap<>();
    private final Map<String, List<String>> byLastNumber = new HashMap<>();

    public References(Collection<String> references) {
        for (String reference : references) {
            String key = Folding.key(reference);
            file(bySpelling, reference.toLowerCase(Locale.ROOT), reference);
            file(byKey, key, reference);
            LAST_NUMBER.matcher(key).results().forEach(number -> file(byLastNumber, number.group(), reference));
        }
    }

    /** The closest matches: by spelling, else {@link Folding#key folded}, else by the number alone. Several are a doubt. */
    public List<String> meantBy(String typed) {
        String key = Folding.key(typed);
        return bySpelling.getOrDefault(
                typed.toLowerCase(Locale.ROOT), byKey.getOrDefault(key, byLastNumber.getOrDefault(key, List.of())));
    }

    private static void file(Map<String, List<String>> index, String key, String reference) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(reference);
    }
}
