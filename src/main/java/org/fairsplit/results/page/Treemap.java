package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Divides a rectangle into tiles that are as square as possible (Bruls, Huizing and van Wijk's method). */
final class Treemap {
    record Box(double x, double y, double width, double height) {}

    private Treemap() {}

    /** One box for each size, in their order. Sizes are above zero, and look best with the largest first. */
    static List<Box> divide(double[] sizes, double width, double height) {
        double scale = width * height / Arrays.stream(sizes).sum();
        double[] areas = Arrays.stream(sizes).map(size -> size * scale).toArray();
        List<Box> boxes = new ArrayList<>();
        Box free = new Box(0, 0, width, height);
        int from = 0;
        while (from < areas.length) {
            boolean column = free.width() >= free.height();
            double side = Math.max(1e-9, column ? free.height() : free.width());
            int to = from + 1;
            while (to < areas.length && worstShape(areas, from, to + 1, side) <= worstShape(areas, from, to, side)) {
                to++;
            }
            double depth = Arrays.stream(areas, from, to).sum() / side;
            double along = 0;
            for (; from < to; from++) {
                double length = areas[from] / depth;
                boxes.add(
                        column
                                ? new Box(free.x(), free.y() + along, depth, length)
                                : new Box(free.x() + along, free.y(), length, depth));
                along += length;
            }
            free = column
                    ? new Box(free.x() + depth, free.y(), free.width() - depth, free.height())
                    : new Box(free.x(), free.y() + depth, free.width(), free.height() - depth);
        }
        return boxes;
    }

    private static double worstShape(double[] areas, int from, int to, double side) {
        double depth = Arrays.stream(areas, from, to).sum() / side;
        return Arrays.stream(areas, from, to)
                .map(area -> Math.max(area / (depth * depth), depth * depth / area))
                .max()
                .orElseThrow();
    }
}
