package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairsplit.tally.Allocation;

/**
 * Where the money goes: a strip of labelled tiles, and a table of the largest amounts.
 *
 * @param tiles one for each category, or for each project where there are not two categories to tell apart
 * @param keys one entry: what the tiles are
 * @param rest the table's last rows: the other projects together, and unspent money
 */
public record SplitView(List<Tile> tiles, List<Labelled> keys, List<Line> largest, List<Labelled> rest) {
    private static final int WIDTH = 100;
    private static final int HEIGHT = 10;
    private static final int MOST_ROWS = 8;

    /** The kind gives its colour, and the title its amount and its share. */
    public record Tile(double x, double y, double width, double height, String kind, String label, String title) {}

    /** The size is in minor units, or a share where there is no money. */
    private record Piece(String label, double size) {}

    static SplitView of(Facts facts) {
        ResultWording words = facts.words;
        List<Allocation> funded = facts.ranked(true);
        int rows = rowsFor(funded.size());
        List<Labelled> rest = new ArrayList<>();
        List<Allocation> others = funded.subList(rows, funded.size());
        if (!others.isEmpty()) {
            rest.add(new Labelled(words.get("result.others", others.size()), facts.total(others)));
        }
        if (facts.unspent() > 0) {
            rest.add(new Labelled(words.get("result.unspent"), words.money(facts.unspent())));
        }
        SplitView picture = ofAll(List.of(facts), 0);
        return new SplitView(
                picture.tiles,
                picture.keys,
                funded.subList(0, rows).stream().map(facts::line).toList(),
                rest);
    }

    /** Only the picture, of several budgets together. {@code uncounted} is the money of those without ballots. */
    static SplitView ofAll(List<Facts> budgets, long uncounted) {
        ResultWording words = budgets.get(0).words;
        Map<String, Double> byCategory = new LinkedHashMap<>();
        List<Piece> byProject = new ArrayList<>();
        long unspent = uncounted;
        for (Facts facts : budgets) {
            for (Allocation project : facts.ranked(true)) {
                double size = project.amount() == null ? project.share() : (double) project.amount();
                String category = facts.category(project.id());
                byCategory.merge(category.isEmpty() ? words.get("result.noCategory") : category, size, Double::sum);
                byProject.add(new Piece(facts.name(project.id()), size));
            }
            unspent += facts.unspent();
        }
        boolean categories = byCategory.size() > 1;
        List<Piece> pieces = categories
                ? byCategory.entrySet().stream()
                        .map(entry -> new Piece(entry.getKey(), entry.getValue()))
                        .toList()
                : byProject;
        String kind = categories ? "categories" : "projects";
        return new SplitView(
                tiles(pieces, categories, unspent, budgets.get(0).outcome.purse() != null, words),
                List.of(new Labelled(words.get("result.money." + kind), kind)),
                List.of(),
                List.of());
    }

    public int width() {
        return WIDTH;
    }

    public int height() {
        return HEIGHT;
    }

    public String title() {
        return keys.get(0).label();
    }

    public boolean byCategory() {
        return keys.get(0).value().equals("categories");
    }

    /** @deprecated No page shows them. Use {@link #largest}. */
    @Deprecated
    public List<Line> largestThree() {
        return largest.subList(0, Math.min(3, largest.size()));
    }

    /** A row that says "1 more" takes as much room as naming that one. */
    private static int rowsFor(int count) {
        return count <= MOST_ROWS + 1 ? count : MOST_ROWS;
    }

    private static List<Tile> tiles(
            List<Piece> unsorted, boolean categories, long unspent, boolean money, ResultWording words) {
        List<Piece> pieces = unsorted.stream()
                .filter(piece -> piece.size() > 0)
                .sorted(Comparator.comparingDouble(Piece::size).reversed())
                .toList();
        int rows = rowsFor(pieces.size());
        Map<String, Piece> byKind = new LinkedHashMap<>();
        for (int row = 0; row < rows; row++) {
            byKind.put("colour-" + (row + 1), pieces.get(row));
        }
        if (rows < pieces.size()) {
            String label = words.get(categories ? "result.otherCategories" : "result.others", pieces.size() - rows);
            byKind.put(
                    "others",
                    new Piece(
                            label,
                            pieces.stream().skip(rows).mapToDouble(Piece::size).sum()));
        }
        if (unspent > 0) {
            byKind.put("unspent", new Piece(words.get("result.unspent"), (double) unspent));
        }
        double total = money ? byKind.values().stream().mapToDouble(Piece::size).sum() : 1;
        List<Tile> tiles = new ArrayList<>();
        double before = 0;
        for (Map.Entry<String, Piece> entry : byKind.entrySet()) {
            double size = entry.getValue().size();
            String share = words.percent(size / total);
            tiles.add(new Tile(
                    ResultWording.width(before, total),
                    0,
                    ResultWording.width(size, total),
                    HEIGHT,
                    entry.getKey(),
                    entry.getValue().label(),
                    money ? words.get("result.amountAndShare", words.money(Math.round(size)), share) : share));
            before += size;
        }
        return tiles;
    }
}
