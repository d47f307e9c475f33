package org.fairsplit.voters.matching;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Words what a list would bring onto a roll twice: an error where that is certain, and otherwise a question. */
public final class Doubts {
    /** Ends every message that the uploader can answer. */
    public static final String QUESTION = "Are they different people?";

    private static final int MOST_NOTES = 5;

    private final boolean differentPeople;
    private final int mostProblems;
    private final TreeMap<Integer, String> byRow = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param differentPeople the uploader's answer to every question */
    public Doubts(boolean differentPeople, int mostProblems) {
        this.differentPeople = differentPeople;
        this.mostProblems = mostProblems;
    }

    public Map<Integer, String> byRow() {
        return byRow;
    }

    /** Numbers that look alike and were taken for different people, because the names have nothing in common. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** @param later is in the list */
    public void consider(Listed earlier, Listed later) {
        Identifiers person = later.identifiers();
        String inRow = "row " + earlier.row();
        String whom = earlier.identifiers().describe() + (earlier.row() > 0 ? " in " + inRow : " on the roll");
        if (later.numbered() && person.reference().equals(earlier.identifiers().reference())) {
            byRow.put(later.row(), "The number " + person.reference() + " is also in " + inRow + ".");
        } else if (later.voterId() != 0 && later.voterId() == earlier.voterId()) {
            byRow.put(
                    later.row(),
                    "This row and " + inRow + " both stand for one person on the roll, with the address "
                            + person.email() + ".");
        } else if (!later.numbered() && !earlier.numbered() && later.sharesAddressWith(earlier)) {
            byRow.put(
                    later.row(),
                    "The address " + person.email() + " is also that of " + whom
                            + ". People who share an address each need a number.");
        } else if (!earlier.mayBe(later)) {
            if (later.hasNumberLike(earlier) && notes.size() < MOST_NOTES) {
                notes.add(person.describe() + " is taken for another person than " + whom
                        + ", though their numbers look alike.");
            }
        } else if (!differentPeople) {
            byRow.putIfAbsent(later.row(), question(earlier, later, whom) + " " + QUESTION);
        }
        if (byRow.size() > mostProblems) {
            byRow.pollLastEntry();
        }
    }

    public void considerSameFacts(int row, String whom) {
        if (!differentPeople) {
            byRow.putIfAbsent(
                    row, "This has the name and the second fact of " + whom + ", under another number. " + QUESTION);
        }
    }

    private static String question(Listed earlier, Listed later, String whom) {
        return later.sharesAddressWith(earlier) && !later.hasNumberLike(earlier)
                ? "The address " + later.identifiers().email() + " belongs to someone else too: " + whom + "."
                : later.identifiers().describe() + " may be " + whom + ".";
    }
}
