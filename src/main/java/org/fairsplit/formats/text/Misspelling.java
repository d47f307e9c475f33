package org.fairsplit.formats.text;

import java.util.Arrays;

/** Tells whether one name is likely a slip of the keyboard for another. It suggests, and never decides. */
public final class Misspelling {
    private static final int SHORTEST = 5;

    private Misspelling() {}

    /** Whether two folded texts differ by one letter added, dropped or changed, or by two swapped, in a longer word. */
    public static boolean isLikely(String one, String other) {
        if (one.equals(other) || Math.abs(one.length() - other.length()) > 1) {
            return false;
        }
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        String longer = one.length() >= other.length() ? one : other;
        String shorter = one.length() >= other.length() ? other : one;
        int wordEnd = longer.indexOf(' ', start + 1);
        String word = longer.substring(
                longer.lastIndexOf(' ', Math.max(0, start - 1)) + 1, wordEnd < 0 ? longer.length() : wordEnd);
        if (word.length() < SHORTEST || word.chars().anyMatch(Character::isDigit) || word.contains(" ")) {
            return false;
        }
        if (longer.length() > shorter.length()) {
            return longer.substring(start + 1).equals(shorter.substring(start));
        }
        return longer.substring(start + 1).equals(shorter.substring(start + 1))
                || (longer.charAt(start) == shorter.charAt(start + 1)
                        && longer.charAt(start + 1) == shorter.charAt(start)
                        && longer.substring(start + 2).equals(shorter.substring(start + 2)));
    }
}
