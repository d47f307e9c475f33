package org.fairsplit.formats.table;

/** CSV has no cell types, so an apostrophe keeps a spreadsheet from running text as a formula. */
public final class FormulaGuard {
    private static final String STARTS = "=+-@＝＋－＠";

    private FormulaGuard() {}

    public static String add(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that text which already has one gets another and reads back as it was. */
    public static boolean looksLikeFormula(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) <= ' ')) {
            i++;
        }
        return i < text.length() && STARTS.indexOf(text.charAt(i)) >= 0;
    }
}
