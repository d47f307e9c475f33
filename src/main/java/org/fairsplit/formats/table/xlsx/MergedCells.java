package org.fairsplit.formats.table.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.RowLook;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet's rows, which gives each cell of a merged range the value of the range's first cell. */
final class MergedCells {
    private static final int MOST_RANGES = 1_100_000;
    private static final String TAG = "mergeCell";
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    record Range(int top, int bottom, int left, int right) {}

    private record Open(
            Range range,
            String text,
            @Nullable String shown,
            boolean numeric,
            @Nullable LocalDate date) {}

    private final List<Range> ranges;
    private final List<Open> open = new ArrayList<>();
    private int next;

    MergedCells(List<Range> ranges) {
        this.ranges = ranges;
    }

    /** By their top rows. A sheet lists them after its cells, so they need a pass of their own. */
    static List<Range> read(ZipFile zip, ZipEntry sheet) {
        List<Range> ranges = new ArrayList<>();
        if (!mentionsMerges(zip, sheet)) {
            return ranges;
        }
        try (XmlPart xml = new XmlPart(zip, sheet.getName(), Document.SILENT)) {
            for (String element; (element = xml.nextInside(0)) != null; ) {
                Matcher range = element.equals(TAG) ? RANGE.matcher(xml.attribute("ref")) : null;
                if (range != null && range.matches()) {
                    ranges.add(new Range(
                            Integer.parseInt(range.group(2)),
                            Integer.parseInt(range.group(4)),
                            XlsxRows.column(range.group(1)),
                            Math.min(Limits.COLUMNS - 1, XlsxRows.column(range.group(3)))));
                }
                if (ranges.size() > MOST_RANGES) {
                    throw new FormatException(Message.of("fileLimit.mergedCells", MOST_RANGES));
                }
            }
        }
        ranges.sort(Comparator.comparingInt(Range::top));
        return ranges;
    }

    /** Searching the bytes is much quicker than parsing them, and most large sheets merge nothing. */
    private static boolean mentionsMerges(ZipFile zip, ZipEntry sheet) {
        try (InputStream in = zip.getInputStream(sheet)) {
            String tail = "";
            long left = sheet.getSize();
            for (byte[] block = in.readNBytes(1 << 16); left > 0 && block.length > 0; block = in.readNBytes(1 << 16)) {
                left -= block.length;
                String text = tail + new String(block, ISO_8859_1);
                if (text.contains(TAG)) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - TAG.length()));
            }
            return false;
        } catch (IOException e) {
            throw XmlPart.damaged(e);
        }
    }

    /** Rows must come in order, and have something of their own. */
    Row fill(Row row) {
        open.removeIf(merge -> merge.range().bottom() < row.number());
        boolean banner = false;
        for (; next < ranges.size() && ranges.get(next).top() <= row.number(); next++) {
            Range range = ranges.get(next);
            int first = range.left();
            if (range.top() == row.number() && !row.cell(first).isEmpty() && open.size() < Limits.COLUMNS) {
                // Spread over its columns, a title would pass for a row of headings or of data.
                if (range.right() > first && row.filledCells().size() == 1) {
                    banner = true;
                } else {
                    open.add(new Open(
                            range,
                            row.raw(first),
                            row.look().formatted().get(first),
                            row.isNumber(first),
                            row.look().dates().get(first)));
                }
            }
        }
        return open.isEmpty() && !banner ? row : filled(row, banner);
    }

    private Row filled(Row row, boolean banner) {
        List<String> cells = new ArrayList<>(row.rawCells());
        BitSet numeric = (BitSet) Objects.requireNonNull(row.numeric()).clone();
        RowLook look = row.look();
        Map<Integer, String> formatted = new HashMap<>(look.formatted());
        Map<Integer, LocalDate> dates = new HashMap<>(look.dates());
        Set<Integer> fromAbove = new HashSet<>();
        int written = 0;
        for (Open merge : open) {
            Range range = merge.range();
            // Real ranges never overlap, so together they cannot cover more than one row's columns.
            for (int column = range.left(); column <= range.right() && written++ < Limits.COLUMNS; column++) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, merge.text());
                if (merge.shown() != null) {
                    formatted.put(column, merge.shown());
                }
                if (merge.date() != null) {
                    dates.put(column, merge.date());
                }
                numeric.set(column, merge.numeric());
                if (range.top() < row.number()) {
                    fromAbove.add(column);
                }
            }
        }
        return new Row(
                row.number(),
                row.line(),
                cells,
                numeric,
                new RowLook(formatted, look.rounded(), fromAbove, look.sums(), banner, look.hidden(), dates));
    }
}
