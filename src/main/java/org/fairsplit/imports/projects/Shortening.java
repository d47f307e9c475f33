package org.fairsplit.imports.projects;

/** Fits a label into its field, and shows where it was cut. */
final class Shortening {
    private Shortening() {}

    /** It keeps the end too, where long labels often differ, and cuts between words if there are any. */
    static String to(int most, String text) {
        if (text.length() <= most) {
            return text;
        }
        int room = most - " … ".length();
        String start = text.substring(0, 2 * room / 3).replaceFirst("\\s+\\S{0,20}\\z|\\p{Cs}\\z", "");
        String end = text.substring(text.length() - room / 3).replaceFirst("^\\S{0,20}\\s+|^\\p{Cs}", "");
        return start + " … " + end;
    }
}
