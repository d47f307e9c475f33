package org.fairsplit.organising;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.voting.Turnout;

/** Turnout over time and by district, ready to draw. There is nothing by project, here or anywhere before the close. */
public record TurnoutReport(long voters, long eligible, List<Period> periods, List<District> districts) {
    private static final Duration HOURLY_UP_TO = Duration.ofHours(36);
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.UK);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.UK);

    /** {@code height} is in hundredths of the busiest period's. */
    public record Period(String label, long voters, long height) {
        public long top() {
            return 100 - height;
        }
    }

    public record District(String name, long voters, long eligible) {
        public double share() {
            return (double) voters / eligible;
        }
    }

    static TurnoutReport of(Election election, List<Turnout.Cell> cells, Map<String, Long> roll) {
        // With a link or open accounts the roll holds only those who came, so it is no measure of who could have.
        Map<String, Long> eligible = election.admission().byLink()
                        || (election.admission().byAccounts()
                                && !election.admission().rollOnly())
                ? Map.of()
                : roll;
        Map<String, Long> voted = cells.stream()
                .collect(Collectors.groupingBy(Turnout.Cell::district, Collectors.summingLong(Turnout.Cell::voters)));
        List<District> districts = election.districts().isEmpty()
                ? List.of()
                : Stream.concat(election.districts().stream(), voted.keySet().stream())
                        .distinct()
                        .map(name -> new District(
                                name.isEmpty() ? Words.say("turnout.noDistrict") : name,
                                voted.getOrDefault(name, 0L),
                                eligible.getOrDefault(name, 0L)))
                        .toList();
        return new TurnoutReport(sum(voted), sum(eligible), periods(cells, election.zone()), districts);
    }

    public double share() {
        return (double) voters / eligible;
    }

    /** A few periods make narrow bars, not wide ones. */
    public int chartWidth() {
        return Math.max(12, periods.size());
    }

    private static long sum(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static List<Period> periods(List<Turnout.Cell> cells, ZoneId zone) {
        if (cells.isEmpty()) {
            return List.of();
        }
        Instant first = cells.get(0).hour();
        Instant last = cells.get(cells.size() - 1).hour();
        DateTimeFormatter label =
                (Duration.between(first, last).compareTo(HOURLY_UP_TO) <= 0 ? HOUR : DAY).withZone(zone);
        Map<String, Long> voters = new LinkedHashMap<>();
        for (Instant hour = first; !hour.isAfter(last); hour = hour.plus(Duration.ofHours(1))) {
            voters.putIfAbsent(label.format(hour), 0L);
        }
        cells.forEach(cell -> voters.merge(label.format(cell.hour()), cell.voters(), Long::sum));
        long most = Collections.max(voters.values());
        return voters.entrySet().stream()
                .map(period ->
                        new Period(period.getKey(), period.getValue(), (100 * period.getValue() + most - 1) / most))
                .toList();
    }
}
