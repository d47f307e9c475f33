package org.fairsplit.formats.lists;

import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Asks about a list whose amounts are marked with another currency than the one that they would be saved in. */
public final class CostCurrency {
    private static final Field CURRENCY = Field.of("currency", "moneda, divisa, devise, monnaie, waluta, العملة");
    private static final Pattern SYMBOL = Pattern.compile("(?:\\b\\p{Lu}{1,3}(?=\\$))?\\p{Sc}");
    private static final String SAME = "same";

    private final Table table;
    private final Map<String, String> examples = new LinkedHashMap<>();

    public CostCurrency(Table table) {
        this.table = table;
    }

    /**
     * @param columns those that hold amounts
     * @param options give the currency, or a budget whose sign the costs have to share
     * @param answer the code that the amounts were said to be in, or {@code same}
     */
    public void requireOne(List<Integer> columns, ReadOptions options, @Nullable String answer) {
        String code = options.currency();
        if (SAME.equals(answer) || (answer != null && (code == null || answer.equalsIgnoreCase(code)))) {
            return;
        }
        collect(columns);
        if (code == null) {
            addAmount(Objects.requireNonNullElse(options.budget(), ""));
        }
        if (code != null ? !allFit(code) : examples.size() > 1 && noneFitsAll()) {
            throw question(code);
        }
    }

    private void collect(List<Integer> columns) {
        List<String> headings = table.headings();
        columns.forEach(column -> addHeading(headings.get(column)));
        int[] named = IntStream.range(0, headings.size())
                .filter(column -> CURRENCY.isMentionedIn(headings.get(column)))
                .toArray();
        for (Row row : table.rows(Document.SILENT)) {
            columns.forEach(column -> addAmount(CostColumn.amountIn(row.shown(column))));
            IntStream.of(named).forEach(column -> add(row.cell(column), row.cell(column)));
        }
    }

    private void addHeading(String heading) {
        SYMBOL.matcher(heading).results().forEach(symbol -> add(symbol.group(), heading));
        List<String> words = List.of(heading.split("[\\s()\\[\\],_]+"));
        String last = words.size() > 1 ? words.get(words.size() - 1) : "";
        // Words such as "all" and "top" are codes only in capitals.
        if (last.length() > 1 && !last.matches("(?i:all|top|try|cup|pen|mad)(?<!\\p{Lu})")) {
            add(last, heading);
        }
    }

    private void addAmount(String text) {
        if (TypedNumber.isAmount(text)) {
            add(TypedNumber.ofCell(text, false).sign(), text);
        }
    }

    private void add(String sign, String example) {
        if (CurrencySigns.isSign(sign)) {
            examples.putIfAbsent(sign, example);
        }
    }

    private boolean allFit(String code) {
        return examples.keySet().stream().allMatch(sign -> CurrencySigns.fits(sign, code));
    }

    private boolean noneFitsAll() {
        return Currency.getAvailableCurrencies().stream().noneMatch(currency -> allFit(currency.getCurrencyCode()));
    }

    private AmbiguityException question(@Nullable String code) {
        Message signs = CellText.firstFew(List.copyOf(examples.keySet()));
        Message problem = code == null
                ? Message.of("readingList.differentCurrencies", signs)
                : Message.of("readingList.otherCurrency", signs, code);
        String answer = code == null ? SAME : code;
        return new AmbiguityException(
                problem.then(Message.of("readingList.notConverted")),
                Topic.COST_CURRENCY,
                Message.of("readingList.allInCurrency", answer),
                List.of(new Answer(
                        answer,
                        Message.of("readingList.yesInCurrency", answer),
                        Message.verbatim(examples.values().stream().limit(3).collect(Collectors.joining("; "))))));
    }
}
