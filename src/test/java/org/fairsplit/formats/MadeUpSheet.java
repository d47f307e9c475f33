package org.fairsplit.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random election, written as one of the sheets that form tools export or clerks type. */
final class MadeUpSheet {
    private static final List<String> NAMES = List.of(
            "Park",
            "Pool",
            "Library",
            "Cycle lane",
            "Skate park",
            "Benches, bins and lamps",
            "First aid posts",
            "Żółty plac zabaw",
            "Café (north)",
            "Route 66 mural",
            "Top field",
            "Trees - phase 2",
            "Total renewal",
            "حديقة");
    private static final List<String> PLACES = List.of(
            "%2$s choice",
            "Choice %1$d",
            "Rank these [%2$s]",
            "Rank these [%1$d]",
            "Q1[%1$d]",
            "Choix %1$d",
            "%1$d. wybór",
            "Opción %1$d",
            "Classez [Classement %1$d]",
            "Your %2$s preference",
            "%1$d",
            "Pick %3$s",
            "");
    private static final List<String> GRIDS = List.of(
            "%s",
            "Rank these [%s]",
            "Rank these - %s",
            "Rank these >> %s",
            "Order them [%s ($12,000)]",
            "Put your first choice on top - %s",
            "Q2: %s");
    private static final List<String> LISTS =
            List.of("Rank these projects", "Classez les projets", "Put them in order", "Q3", "Ballot");

    private record Column(String heading, IntFunction<String> cell) {}

    final List<String> names = new ArrayList<>(NAMES);
    final List<List<Integer>> ballots = new ArrayList<>();
    final List<List<String>> rows = new ArrayList<>();
    final boolean listed;
    final String kind;
    private final Random random;
    private final int firstId;
    private final boolean byId;

    MadeUpSheet(Random random) {
        this.random = random;
        Collections.shuffle(names, random);
        names.subList(random.nextInt(3, 8), names.size()).clear();
        listed = random.nextInt(4) > 0;
        firstId = pick(List.of(1, 1, 101));
        byId = listed && random.nextInt(4) == 0;
        int longest = random.nextInt(2, names.size() + 1);
        boolean ragged = random.nextBoolean();
        for (int voter = random.nextInt(8, 25); voter > 0; voter--) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
            Collections.shuffle(order, random);
            ballots.add(order.subList(0, ragged ? random.nextInt(1, longest + 1) : longest));
        }
        kind = pick(List.of("choices", "choices", "ranks", "ranks", "points", "list"));
        List<Column> columns = new ArrayList<>(
                switch (kind) {
                    case "choices" -> choices(longest);
                    case "list" -> list();
                    default -> grid(kind.equals("points"));
                });
        boolean headed = !columns.get(0).heading().isEmpty();
        List<Column> extras = new ArrayList<>(extras());
        Collections.shuffle(extras, random);
        for (Column extra : extras.subList(0, random.nextInt(headed ? 5 : 1))) {
            columns.add(random.nextBoolean() ? 0 : columns.size(), extra);
        }
        if (headed && random.nextInt(6) == 0) {
            columns.add(0, new Column(pick(List.of("Count", "Number of ballots")), row -> String.valueOf(1 + row % 3)));
        }
        write(columns, headed);
    }

    String projects() {
        List<List<String>> list = new ArrayList<>(List.of(List.of("id", "name", "cost")));
        names.forEach(name -> list.add(List.of(String.valueOf(firstId + names.indexOf(name)), name, "12000")));
        return Samples.resave(list, ',');
    }

    private void write(List<Column> columns, boolean headed) {
        if (headed && random.nextInt(4) == 0) {
            rows.add(List.of(pick(
                    List.of("Results", "Your 1st choice vote", "Ranking of the projects", "Exported on 2026-05-01"))));
        }
        if (headed) {
            rows.add(columns.stream().map(Column::heading).toList());
        }
        int written = ballots.size();
        boolean counted = columns.get(0).heading().matches("Count|Number of ballots");
        for (int row = 0; row < written; row++) {
            int number = row;
            rows.add(columns.stream().map(column -> column.cell().apply(number)).toList());
            ballots.addAll(Collections.nCopies(counted ? row % 3 : 0, ballots.get(row)));
        }
        if (headed && columns.size() > 1 && random.nextInt(6) == 0) {
            rows.add(IntStream.range(0, columns.size())
                    .mapToObj(column -> column == 0 ? "Total" : String.valueOf(column % 3 + 1))
                    .toList());
        }
    }

    private List<Column> choices(int longest) {
        String style = pick(PLACES);
        return IntStream.range(0, longest)
                .mapToObj(place -> new Column(
                        style.formatted(place + 1, ordinal(place + 1), Character.toString('U' + place % 6)),
                        row -> place < ballots.get(row).size()
                                ? spelt(ballots.get(row).get(place))
                                : ""))
                .toList();
    }

    private List<Column> grid(boolean points) {
        String style = points
                ? pick(List.of("Give points [%s]", "Score - %s"))
                : pick(GRIDS.subList(0, listed ? GRIDS.size() : 4));
        String unranked = pick(List.of("", "", "0", "-", "No opinion"));
        int wording = points ? 0 : random.nextInt(4);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int project = i;
            columns.add(new Column(style.formatted(style.contains("$") ? names.get(i) : spelt(i)), row -> {
                int rank = ballots.get(row).indexOf(project) + 1;
                return rank == 0
                        ? unranked
                        : switch (wording) {
                            case 2 -> ordinal(rank) + " choice";
                            case 3 -> rank == 1 ? "1 (most important)" : String.valueOf(rank);
                            default -> String.valueOf(points ? names.size() + 1 - rank : rank);
                        };
            }));
        }
        if (random.nextBoolean()) {
            Collections.shuffle(columns, random);
        }
        return columns;
    }

    private List<Column> list() {
        String separator = pick(List.of(";", "; ", ",", ", ", " > ", "\n"));
        String end = separator.equals(";") && random.nextBoolean() ? ";" : "";
        return List.of(new Column(
                pick(LISTS),
                row -> ballots.get(row).stream().map(this::spelt).collect(Collectors.joining(separator, "", end))));
    }

    private List<Column> extras() {
        return List.of(
                new Column("Timestamp", row -> "2026-05-01 10:%02d".formatted(row)),
                new Column("Submission Date", row -> "May " + (1 + row % 2) + ", 2026"),
                new Column("ID", row -> String.valueOf(row + 1)),
                new Column("Age", row -> String.valueOf(random.nextInt(16, 90))),
                new Column("Household", row -> String.valueOf(random.nextInt(1, 5))),
                new Column("How easy was this form?", row -> String.valueOf(random.nextInt(1, 6))),
                new Column(
                        "Why did you pick your first choice?",
                        row -> pick(List.of("", "My kids swim", "Safer, cheaper", "Pool"))),
                new Column("Which project do you live near?", row -> pick(names)),
                new Column("Name", row -> pick(List.of("Ann Lee", "Suma", "Bo Park", ""))),
                new Column("Street", row -> pick(List.of("High Street", "Park Lane", "Mill Road"))));
    }

    private String spelt(int project) {
        return byId ? String.valueOf(firstId + project) : names.get(project);
    }

    private static String ordinal(int number) {
        return number + (number < 4 ? List.of("st", "nd", "rd").get(number - 1) : "th");
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
