package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.formats.text.References;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;

/** Finds a project by id or name: as written first, and only then without regard to case, accents and punctuation. */
public final class ProjectIndex {
    public static final int UNKNOWN = -1;
    public static final int SEVERAL = -2;

    private static final Pattern BEFORE_COST = Pattern.compile(" ?[(（]| [-–—] |[:,] ");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("#?0*(\\d{1,18}?)(?:[.,]0)?");

    private final int size;
    private final References references;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, Integer> names = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();
    private final Map<String, Integer> looseNames = new HashMap<>();
    private final Map<String, Integer> piecesBySeparator = new HashMap<>();

    public ProjectIndex(List<Candidate> projects) {
        size = projects.size();
        // Where the names serve as ids, "Route 66" is not the project with the number 66.
        references = new References(projects.stream()
                .filter(project -> !project.id().equals(project.name()))
                .map(project -> CellText.clean(project.id()))
                .toList());
        for (int i = 0; i < projects.size(); i++) {
            String id = CellText.clean(projects.get(i).id());
            String name = CellText.clean(projects.get(i).name());
            ids.put(id, i);
            looseNames.merge(key(name), i, (first, second) -> SEVERAL);
            names.merge(name, i, (first, second) -> SEVERAL);
            for (String spelling : List.of(id, name, id + " " + name, name + " " + id)) {
                loose.merge(key(spelling), i, (first, second) -> first.equals(second) ? first : SEVERAL);
            }
        }
        loose.remove("");
        looseNames.remove("");
    }

    public int size() {
        return size;
    }

    /** The project's index, {@link #UNKNOWN} or {@link #SEVERAL}. */
    public int find(String text) {
        Integer found = ids.get(text);
        found = found != null ? found : names.get(text);
        found = found != null ? found : loose.get(key(text));
        return found != null ? found : text.matches("\\d{1,18}") ? byNumber(text) : withoutCost(text);
    }

    /** People write 3 for PB-03. */
    private int byNumber(String number) {
        List<String> meant = references.meantBy(number);
        return meant.size() > 1 ? SEVERAL : meant.isEmpty() ? UNKNOWN : ids.getOrDefault(meant.get(0), UNKNOWN);
    }

    /** Forms show the cost beside the name, as in "Park ($12,000)" or "Park – 12 000 zł". */
    private int withoutCost(String text) {
        Matcher gap = BEFORE_COST.matcher(text);
        for (int tried = 0; text.length() < 500 && tried < 10 && gap.find(); tried++) {
            String cost = text.substring(gap.end()).replaceFirst("[)）]$", "");
            // A bare number, as in "Benches (2)", may be what tells two projects apart.
            if (!cost.matches("\\d{0,4}") && TypedNumber.isAmount(cost)) {
                return loose.getOrDefault(key(text.substring(0, gap.start())), UNKNOWN);
            }
        }
        return UNKNOWN;
    }

    /** As {@link #find}, but never by an id. */
    public int findByName(String text) {
        int found = looseNames.getOrDefault(key(text), UNKNOWN);
        return found != UNKNOWN || text.indexOf('(') < 0 ? found : withoutCost(text);
    }

    /** The most pieces that a separator can cut one project into, with room for a cost after its name. */
    public int mostPieces(String separator) {
        return piecesBySeparator.computeIfAbsent(
                separator,
                key -> names.keySet().stream()
                                .mapToInt(name ->
                                        name.split(key.isBlank() ? "[^\\p{L}\\d]+" : Pattern.quote(key), -1).length)
                                .max()
                                .orElse(1)
                        + (key.equals(",") ? 2 : 0));
    }

    public int require(String text) {
        int found = find(text);
        if (found < 0) {
            throw new FormatException(
                    found == SEVERAL
                            ? Message.of("readingBallots.severalProjects", quote(text))
                            : Message.of("readingBallots.notAProject", quote(text)));
        }
        return found;
    }

    private static String key(String text) {
        Matcher number = WHOLE_NUMBER.matcher(text);
        if (text.length() < 25 && number.matches()) {
            return number.group(1);
        }
        // Punctuation is all that tells "-1" from 1, or the list "1,2" from the id "1.2".
        String words = Folding.words(text);
        boolean lostPunctuation = words.length() != text.length() || words.contains(" ");
        return lostPunctuation && words.chars().noneMatch(Character::isLetter) ? "" : Folding.key(text);
    }
}
