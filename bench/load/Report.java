package org.fairsplit.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Prints figures as they come, and the targets at the end. */
final class Report {
    private final List<String> targets = new ArrayList<>();
    private boolean allMet = true;

    void line(String what, String figure) {
        System.out.printf("%-52s %s%n", what, figure);
    }

    /** Returns the median of the rounds. */
    double rate(String what, double[] rounds) {
        double median = Arrays.stream(rounds).sorted().toArray()[rounds.length / 2];
        String each = Arrays.stream(rounds).mapToObj("%.0f"::formatted).collect(Collectors.joining(" "));
        line(what, "%,.0f a second (%s)".formatted(median, each));
        return median;
    }

    /** Returns the 99th percentile over the median, of the round in which that ratio is the median. */
    double latency(String what, List<Clients.Latency> rounds) {
        Clients.Latency middle = rounds.stream()
                .sorted(Comparator.comparingDouble(Clients.Latency::ratio))
                .toList()
                .get(rounds.size() / 2);
        String each =
                rounds.stream().map(round -> "%.1f".formatted(round.ratio())).collect(Collectors.joining(" "));
        line(
                what,
                "median %.2f ms, 99th percentile %.2f ms (ratios %s)".formatted(middle.median(), middle.p99(), each));
        return middle.ratio();
    }

    void target(String what, double ratio, String wanted, boolean met) {
        targets.add("%-52s %5.2f  %-14s %s".formatted(what, ratio, wanted, met ? "met" : "MISSED"));
        allMet &= met;
    }

    /** Whether every target was met. */
    boolean finish() {
        System.out.println();
        targets.forEach(System.out::println);
        return allMet;
    }
}
