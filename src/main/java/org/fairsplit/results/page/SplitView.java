package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Purse;

/**
 * The picture of a budget, and its table of the largest amounts.
 *
 * @param keys the kinds of tile, where there is more than one
 * @param rest the table's last rows: the other projects together, and unspent money
 */
public record SplitView(List<Tile> tiles, List<Labelled> keys, List<Line> largest, List<Labelled> rest) {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 220;
    private static final int MOST_ROWS = 8;
    private static final int ROOM_FOR_A_LABEL = 16;

    /** The label is its row in the table, if it has one and there is room. */
    public record Tile(double x, double y, double width, double height, String kind, String label, String title) {}

    private record Piece(double share, String kind, String label, String title) {}

    static SplitView of(Facts facts) {
        ResultWording words = facts.words;
        List<Allocation> funded = facts.ranked(true);
        // A row that says "1 more project" takes as much room as naming that project.
        int rows = funded.size() <= MOST_ROWS + 1 ? funded.size() : MOST_ROWS;
        List<Piece> pieces = new ArrayList<>();
        for (Allocation project : funded) {
            pieces.add(new Piece(
                    project.share(),
                    facts.outcome.funding() == Funding.OPEN ? "share" : Facts.complete(project) ? "full" : "part",
                    pieces.size() < rows ? words.texts().number(pieces.size() + 1L) : "",
                    facts.project(project.id()).name().in(words.texts().language())));
        }
        List<Labelled> rest = new ArrayList<>();
        List<Allocation> others = funded.subList(rows, funded.size());
        if (!others.isEmpty()) {
            rest.add(new Labelled(words.get("result.others", others.size()), facts.total(others)));
        }
        Purse purse = facts.outcome.purse();
        if (purse != null && facts.unspent() > 0) {
            rest.add(new Labelled(words.get("result.unspent"), words.money(facts.unspent())));
            pieces.add(
                    new Piece((double) facts.unspent() / purse.budget(), "unspent", "", words.get("result.unspent")));
        }
        pieces.removeIf(piece -> piece.share() <= 0);
        List<Labelled> keys = pieces.stream()
                .map(Piece::kind)
                .distinct()
                .sorted()
                .map(kind -> new Labelled(words.get("result.key." + kind), kind))
                .toList();
        return new SplitView(
                tiles(pieces),
                keys.size() > 1 ? keys : List.of(),
                funded.subList(0, rows).stream().map(facts::line).toList(),
                rest);
    }

    public int width() {
        return WIDTH;
    }

    public int height() {
        return HEIGHT;
    }

    /** For the overview of several budgets. */
    public List<Line> largestThree() {
        return largest.subList(0, Math.min(3, largest.size()));
    }

    private static List<Tile> tiles(List<Piece> pieces) {
        List<Treemap.Box> boxes =
                Treemap.divide(pieces.stream().mapToDouble(Piece::share).toArray(), WIDTH, HEIGHT);
        List<Tile> tiles = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Treemap.Box box = boxes.get(i);
            Piece piece = pieces.get(i);
            tiles.add(new Tile(
                    tenths(box.x()),
                    tenths(box.y()),
                    tenths(box.width()),
                    tenths(box.height()),
                    piece.kind(),
                    Math.min(box.width(), box.height()) >= ROOM_FOR_A_LABEL ? piece.label() : "",
                    piece.title()));
        }
        return tiles;
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
