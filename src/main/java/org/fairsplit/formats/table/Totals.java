package org.fairsplit.formats.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Message;

/** The words that label a row which sums up others. */
public final class Totals {
    private static final Set<String> WORDS = Set.copyOf(
            CellText.foldAll(
                    "total, totals, subtotal, subtotals, totaux, totales, totale, totaal, gesamt, summe, celkem, итого, razem, ogółem, łącznie, المجموع, الإجمالي, مجموع, إجمالي"));
    /** Also names of people. */
    private static final Set<String> SUMS = Set.copyOf(CellText.foldAll("sum, suma, somme"));

    private static final Set<String> BESIDE = Set.copyOf(
            CellText.foldAll(
                    "grand, sub, sous, general, overall, all, of, for, the, cost, costs, amount, budget, requested, estimated, projects,"
                            + " votes, points, ballots, ward, district, available, remaining, left, unspent, balance, difference, net, gross, de, des, du, coste, costo, importe, presupuesto,"
                            + " proyectos, votos, coût, montant, projets, voix, koszt, koszty, kosztów, kwota, projekty, głosów, التكلفة"));

    private Totals() {}

    /** Whether the text has a word such as "total", whatever else it says. */
    public static boolean mentionedIn(String label) {
        return words(label).anyMatch(word -> WORDS.contains(word) || SUMS.contains(word));
    }

    /** What a label says beyond "total cost" and the like: "north" of "Subtotal, North ward". */
    public static String subject(String label) {
        return words(label)
                .filter(word -> !WORDS.contains(word)
                        && !SUMS.contains(word)
                        && !BESIDE.contains(word)
                        && !CurrencySigns.isSign(word))
                .collect(Collectors.joining(" "));
    }

    /** Whether the text cannot be anything but a total's label. */
    public static boolean isLabel(String label) {
        return words(label).anyMatch(WORDS::contains) && subject(label).isEmpty();
    }

    /** Whether a label has only words such as "available" and "budget". */
    public static boolean isSummary(String label) {
        return words(label)
                        .anyMatch(word -> word.matches("budget|presupuesto|remaining|unspent|balance|difference|all"))
                && subject(label).isEmpty();
    }

    /** Such as "North total". In a list of projects, that could also be a project's name. */
    public static boolean isSubtotal(String label) {
        return words(label).anyMatch(WORDS::contains);
    }

    /** Whether the row is a label such as "Total", followed by amounts and nothing else. */
    public static boolean isTotal(Row row) {
        List<String> cells = row.filledCells();
        return cells.size() > 1
                && mentionedIn(cells.get(0))
                && subject(cells.get(0)).isEmpty()
                && cells.stream()
                        .allMatch(cell ->
                                cell.equals(cells.get(0)) || cell.startsWith("=") || TypedNumber.isAmount(cell));
    }

    /** @deprecated A warning is a {@link Message}, which can be translated. */
    @Deprecated
    public static String leftOut(Row row) {
        return Message.of("readingSheet.total", row.number()).english();
    }

    private static Stream<String> words(String label) {
        return label.length() > 100
                ? Stream.empty()
                : Stream.of(Folding.words(label).split(" "));
    }
}
