package org.fairsplit.formats.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;

/**
 * What the author of a workbook sees in a row beyond its stored values. Columns are counted from 0.
 *
 * @param formatted the text of each number that has a format, such as 007 or 1,500.00
 * @param rounded the value that is shown, for each number whose format hides digits
 * @param mergedFromAbove the cells that repeat a merged cell of an earlier row
 * @param sums the cells whose formula adds up their own column
 * @param dates the day of each date cell, whatever its format shows
 * @param banner whether the row is one text merged across several columns, as titles and sub-headings are
 */
public record RowLook(
        Map<Integer, String> formatted,
        Map<Integer, BigDecimal> rounded,
        Set<Integer> mergedFromAbove,
        Set<Integer> sums,
        boolean banner,
        boolean hidden,
        Map<Integer, LocalDate> dates) {
    public static final RowLook PLAIN = new RowLook(Map.of(), Map.of(), Set.of(), Set.of(), false, false);

    public RowLook(
            Map<Integer, String> formatted,
            Map<Integer, BigDecimal> rounded,
            Set<Integer> mergedFromAbove,
            Set<Integer> sums,
            boolean banner,
            boolean hidden) {
        this(formatted, rounded, mergedFromAbove, sums, banner, hidden, Map.of());
    }
}
