package org.fairsplit.formats.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.FieldMatcher;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Message;

/**
 * Holds the headings of a list of projects against its cells. A longer heading is taken only if its cells agree and no
 * other column could be meant; between two names or two costs, it asks.
 */
public final class ListColumns {
    /** These head a proposer's name as often as a project's. */
    private static final Field BARE_NAME = Field.of("name", "nombre, nom, nazwa, الاسم, اسم");

    private static final Field TITLE = Field.of(
            "title",
            "project name, proposal name, name of project, name of the project, título, nombre del proyecto, titre,"
                    + " intitulé, nom du projet, tytuł, nazwa projektu, nazwa zadania, اسم المشروع, عنوان المشروع");
    private static final Field PROJECT = Field.of(
            "project", "proposal, idea, scheme, initiative, proyecto, propuesta, projet, projekt, projektu, المشروع");
    /** Without "area" and "scope", which longer headings use for much else. */
    private static final Field DISTRICT = Field.of(
            "district",
            "ward, neighbourhood, neighborhood, borough, parish, distrito, barrio, quartier, arrondissement, dzielnica,"
                    + " dzielnicy, osiedle, osiedla, okręg, الحي, الدائرة");

    private static final Field YEAR = Field.of("year", "edition, año, année, édition, rok, edycja, السنة");
    /** An account's number, or a ratio. */
    private static final Field NOT_A_COST = Field.of(
            "cost centre",
            "cost center, centro de coste, centre de coût, per resident, per head, per capita, per vote, per voter");

    private static final Pattern POINT =
            Pattern.compile("(?i)(?:point ?)?\\(?[-−]?\\d{1,3}\\.\\d{3,20} ?[,; ] ?[-−]?\\d{1,3}\\.\\d{3,20}\\)?");

    private final Table table;
    private final FieldMatcher matcher;
    private final Map<String, Integer> columns;
    private final Set<String> open;
    private final Warnings warnings;

    /**
     * @param columns by the fields' keys, as the headings matched; they are corrected in place
     * @param open the keys of the wanted fields whose column the user has not chosen
     */
    public ListColumns(
            Table table, FieldMatcher matcher, Map<String, Integer> columns, Set<String> open, Warnings warnings) {
        this.table = table;
        this.matcher = matcher;
        this.columns = columns;
        this.open = open;
        this.warnings = warnings;
    }

    public void settle() {
        findCoordinates();
        findDistrict();
        takeIfAlone(Field.MINIMUM, unread(this::looksLikeMinimums));
        if (open.contains(Field.PROJECT_NAME.key())) {
            settleName();
        }
        if (open.contains(Field.COST.key())) {
            settleCost();
        }
    }

    private void findCoordinates() {
        int place = column(Field.PLACE);
        if (!open.contains(Field.COORDINATES.key()) || column(Field.COORDINATES) >= 0 || column(Field.LATITUDE) >= 0) {
            return;
        }
        if (open.contains(Field.PLACE.key())
                && holds(place, POINT.asMatchPredicate())
                && !heading(place).equalsIgnoreCase(Field.PLACE.key())) {
            columns.remove(Field.PLACE.key());
        }
        takeIfAlone(Field.COORDINATES, unread(column -> holds(column, POINT.asMatchPredicate())));
    }

    /** "Budget" heads districts if its cells are words, and money if they are amounts. */
    private void findDistrict() {
        int district = column(Field.DISTRICT);
        if (open.contains(Field.DISTRICT.key()) && isVague(district) && holds(district, ListColumns::isSizeable)) {
            columns.remove(Field.DISTRICT.key());
        }
        takeIfAlone(
                Field.DISTRICT,
                unread(column -> mentions(column, DISTRICT)
                        && !mentions(column, Field.COST, Field.DESCRIPTION, Field.MINIMUM, TITLE)
                        && holds(column, cell -> cell.length() < 200 && !cell.contains("@"))));
    }

    private boolean looksLikeMinimums(int column) {
        return mentions(column, Field.MINIMUM)
                && (mentions(column, Field.COST, MinimumUnit.PERCENT_WORDS)
                        || heading(column).contains("%"))
                && holds(column, cell -> TypedNumber.isAmount(cell.replace("%", "")));
    }

    private void settleName() {
        int matched = column(Field.PROJECT_NAME);
        boolean bare = matched >= 0 && mentions(matched, BARE_NAME) && !mentions(matched, TITLE, PROJECT);
        List<Integer> rivals = unread(column -> couldBeNames(column)
                && (isHeaded(column, Field.PROJECT_NAME)
                        || ((matched < 0 || bare) && mentions(column, TITLE))
                        || (bare && mentions(column, PROJECT) && allDiffer(column))));
        List<Integer> all = IntStream.concat(
                        IntStream.of(matched), rivals.stream().mapToInt(column -> column))
                .filter(column -> column >= 0)
                .sorted()
                .boxed()
                .toList();
        if (all.stream().map(table::firstCells).distinct().count() > 1) {
            throw askName(all);
        }
        takeIfAlone(Field.PROJECT_NAME, rivals);
    }

    private boolean couldBeNames(int column) {
        return !FieldMatcher.namesLanguage(heading(column))
                && !mentions(column, Field.PROJECT_ID, Field.DESCRIPTION, Field.CATEGORY, Field.PLACE, DISTRICT)
                && holds(column, cell -> !CostColumn.isAmount(cell) && !cell.matches("\\S*(?:@|://)\\S*"));
    }

    private AmbiguityException askName(List<Integer> candidates) {
        return new AmbiguityException(
                Message.of(
                        "readingList.severalNames",
                        table.headerRow(),
                        CellText.firstFew(candidates.stream().map(this::heading).toList())),
                Topic.COLUMN,
                Message.of("readingList.whichName"),
                candidates.stream()
                        .limit(10)
                        .map(column -> new Answer(
                                Field.PROJECT_NAME.key() + "=" + Table.letters(column),
                                Message.verbatim(heading(column)),
                                Message.verbatim(table.firstCells(column).stream()
                                        .limit(3)
                                        .map(cell -> cell.substring(0, Math.min(cell.length(), 60)))
                                        .collect(Collectors.joining("; ")))))
                        .toList());
    }

    private void settleCost() {
        int matched = column(Field.COST);
        List<Integer> named = matcher.candidates(Field.COST, table.headings());
        List<Integer> rivals = new ArrayList<>(unread(column -> named.contains(column)
                || (couldBeCosts(column) && mentions(column, Field.COST))
                || (matched < 0
                        && holds(column, cell -> !CostColumn.amountIn(cell).equals(cell)))));
        boolean lacking = matched < 0 || (isVague(matched) && !holds(matched, CostColumn::isAmount));
        if (lacking && rivals.isEmpty()) {
            // Its bad cells are then reported by their rows.
            rivals.addAll(unread(column -> mentions(column, Field.COST)
                    && !headsNoCosts(column)
                    && table.firstCells(column).stream().anyMatch(CostColumn::isAmount)));
        }
        boolean replaced = lacking && !rivals.isEmpty();
        if (replaced) {
            take(Field.COST, rivals.remove(0));
            takeIfAlone(Field.DISTRICT, matched < 0 ? List.of() : List.of(matched));
        }
        int cost = column(Field.COST);
        // Under a heading that leaves doubt, or a budget that repeats, any other amounts may be the costs.
        if (replaced || (isVague(cost) && !allDiffer(cost))) {
            rivals.addAll(unread(column ->
                    !rivals.contains(column) && couldBeCosts(column) && holds(column, ListColumns::isSizeable)));
        }
        if (cost >= 0) {
            CostColumn.requireUnrivalled(table, cost, rivals);
        }
    }

    private boolean couldBeCosts(int column) {
        return !headsNoCosts(column) && holds(column, CostColumn::isAmount);
    }

    private boolean headsNoCosts(int column) {
        return mentions(column, Field.PROJECT_ID, Field.MINIMUM, YEAR, NOT_A_COST)
                || (mentions(column, DISTRICT) && !mentions(column, Field.COST));
    }

    /** An amount that is too large to number a budget or a ward. */
    private static boolean isSizeable(String cell) {
        return CostColumn.isAmount(cell) && !cell.matches("\\d{1,2}");
    }

    private void takeIfAlone(Field field, List<Integer> found) {
        if (open.contains(field.key()) && column(field) < 0 && found.size() == 1) {
            take(field, found.get(0));
        }
    }

    private void take(Field field, int column) {
        columns.put(field.key(), column);
        warnings.add(Message.of("readingList.takenFor", table.label(column), field.key()));
    }

    private List<Integer> unread(IntPredicate test) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> !columns.containsValue(column) && test.test(column))
                .boxed()
                .toList();
    }

    /** Whether most of the column's filled cells pass the test. */
    private boolean holds(int column, Predicate<String> test) {
        List<String> cells = table.firstCells(column);
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private boolean allDiffer(int column) {
        List<String> cells = table.firstCells(column);
        return Set.copyOf(cells).size() == cells.size();
    }

    private boolean mentions(int column, Field... fields) {
        return Stream.of(fields).anyMatch(field -> field.isMentionedIn(heading(column)));
    }

    private boolean isHeaded(int column, Field field) {
        return Stream.concat(Stream.of(field.key()), field.headings().stream())
                .anyMatch(known -> Folding.same(known, heading(column)));
    }

    private boolean isVague(int column) {
        return column >= 0 && FieldMatcher.isVague(heading(column));
    }

    private int column(Field field) {
        int column = columns.getOrDefault(field.key(), -1);
        return column < table.headings().size() ? column : -1;
    }

    private String heading(int column) {
        return table.headings().get(column);
    }
}
