package org.fairsplit.formats;

/** CSV has no cell types, so an apostrophe keeps a spreadsheet from running text as a formula. */
final class FormulaGuard {
    private static final String STARTS = "=+-@＝＋－＠";

    private FormulaGuard() {}

    static String add(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that text which already has one gets another and reads back as it was. */
    static boolean looksLikeFormula(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) <= ' ')) {
            i++;
        }
        return i < text.length() && STARTS.indexOf(text.charAt(i)) >= 0;
    }
}
