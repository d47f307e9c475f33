package org.fairsplit.election.places;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the points that lie far from the rest, as one with a lost sign or swapped numbers does. */
public final class FarPoints {
    private static final double EARTH_RADIUS_KM = 6371;
    private static final double NEAR_KM = 50;
    private static final double TIMES_THE_USUAL = 10;

    private FarPoints() {}

    /** Where no majority lies together, all are in doubt. */
    public static Set<Coordinates> among(List<Coordinates> points) {
        if (points.size() < 2) {
            return Set.of();
        }
        // Medians in space, which neither a few wrong points nor the date line can move.
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> median(points, point -> inSpace(point)[axis]))
                .toArray();
        double[] centre = inSpace(Collections.min(points, Comparator.comparingDouble(point -> km(point, middle))));
        double limit = Math.max(NEAR_KM, TIMES_THE_USUAL * median(points, point -> km(point, centre)));
        List<Coordinates> far =
                points.stream().filter(point -> km(point, centre) > limit).toList();
        return Set.copyOf(2 * far.size() < points.size() ? far : points);
    }

    private static double median(List<Coordinates> points, ToDoubleFunction<Coordinates> value) {
        return points.stream().mapToDouble(value).sorted().toArray()[(points.size() - 1) / 2];
    }

    private static double km(Coordinates point, double[] other) {
        double[] own = inSpace(point);
        return EARTH_RADIUS_KM * Math.hypot(Math.hypot(own[0] - other[0], own[1] - other[1]), own[2] - other[2]);
    }

    private static double[] inSpace(Coordinates point) {
        double north = Math.toRadians(point.latitude());
        double east = Math.toRadians(point.longitude());
        return new double[] {Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)};
    }
}
