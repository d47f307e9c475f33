package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.tally.Candidate;

/** Finds a project by id or name: as written first, and only then without regard to case, accents and punctuation. */
public final class ProjectIndex {
    public static final int UNKNOWN = -1;
    public static final int SEVERAL = -2;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("#?0*(\\d{1,18}?)(?:[.,]0)?");

    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, Integer> names = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    public ProjectIndex(List<Candidate> projects) {
        for (int i = 0; i < projects.size(); i++) {
            String id = CellText.clean(projects.get(i).id());
            String name = CellText.clean(projects.get(i).name());
            ids.put(id, i);
            names.merge(name, i, (first, second) -> SEVERAL);
            for (String spelling : List.of(id, name, id + " " + name, name + " " + id)) {
                loose.merge(key(spelling), i, (first, second) -> first.equals(second) ? first : SEVERAL);
            }
        }
        loose.remove("");
    }

    /** The project's index, {@link #UNKNOWN} or {@link #SEVERAL}. */
    public int find(String text) {
        Integer found = ids.get(text);
        found = found != null ? found : names.get(text);
        return found != null ? found : loose.getOrDefault(key(text), UNKNOWN);
    }

    public int require(String text) {
        int found = find(text);
        if (found < 0) {
            throw new FormatException(
                    found == SEVERAL
                            ? quote(text) + " fits several projects. Use the project's id."
                            : quote(text) + " is not a project. Use the id or the name from the list of projects.");
        }
        return found;
    }

    private static String key(String text) {
        Matcher number = WHOLE_NUMBER.matcher(text);
        if (text.length() < 25 && number.matches()) {
            return number.group(1);
        }
        // Punctuation is all that tells "-1" from 1, or the list "1,2" from the id "1.2".
        String key = CellText.fold(text);
        boolean lostPunctuation = key.length() != text.length() || key.contains(" ");
        return lostPunctuation && key.chars().noneMatch(Character::isLetter) ? "" : key;
    }
}
