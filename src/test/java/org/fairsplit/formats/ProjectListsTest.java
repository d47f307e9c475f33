package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of projects as clerks keep them: with totals, sub-headings, units, formats and no headings at all. */
class ProjectListsTest {
    private static final List<Field> FIELDS = List.of(
            Field.PROJECT_ID,
            Field.PROJECT_NAME.asRequired(),
            Field.COST.asRequired(),
            Field.DISTRICT,
            Field.DESCRIPTION,
            Field.of("name.pl", "Name Polish"));

    @TempDir
    Path folder;

    private static String read(Sheet sheet) {
        try (sheet) {
            sheet.requireColumns();
            List<String> rows = new ArrayList<>();
            sheet.forEach(row -> rows.add((row.text(Field.PROJECT_ID) + " " + row.text(Field.PROJECT_NAME) + " "
                            + Amounts.plain(row.amount(Field.COST, 2), 2).replace(".00", "") + " "
                            + row.text(Field.DISTRICT) + row.section())
                    .strip()));
            return String.join(", ", rows);
        }
    }

    private static Sheet pasted(String text, ReadOptions options) {
        return Sheet.pasted(text.replace('/', '\n'), FIELDS, options);
    }

    private Sheet workbook(Consumer<Worksheet> fill) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("S");
            sheet.value(0, 0, "Name");
            sheet.value(0, 1, "Cost");
            fill.accept(sheet);
        }
        return Sheet.open(Samples.save(folder, out.toByteArray()), FIELDS, ReadOptions.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;cost/Park;5/Pool;7/Total cost;12/Zoo;1/Grand total (€);13 | Park 5, Pool 7, Zoo 1
            name;cost/Park;5/Pool;7/Total for the river bank;12/Zoo;1      | Park 5, Pool 7, Zoo 1
            name;cost/Park;5/Pool;7/;12                                    | Park 5, Pool 7
            name;cost/Park;5/Total renewal of the hall;9                   | Park 5, Total renewal of the hall 9
            name;cost/Park;5/Pool;7/Zoo;12                                 | Park 5, Pool 7, Zoo 12
            ward;name;cost/North;Park;5/North total;;6                     | Park 5 North
            name;cost/Park;5/Gesamt;5/Available budget;50/Remaining;45 | Park 5
            no;name;cost/1;Park;5/2;Total;5 | 1 Park 5
            name;cost/North:/Park;5/South:/Pool;7                          | Park 5 North, Pool 7 South
            Name (Polish);Project name;Cost/Basen;Pool;7                   | Pool 7
            Name (German);Project name;Cost/Bad;Pool;7                     | Pool 7
            Budget;Project;Cost (EUR)/North;Pool;7                         | Pool 7 North
            Park;12000/Pool;7                                              | Park 12000, Pool 7
            1;Park;€5/2;Pool;€7                                            | 1 Park 5, 2 Pool 7
            North;Park;5/North;Pool;7                                      | Park 5, Pool 7
            Park – £12,000/Route 66 mural – £1,500                         | Park 12000, Route 66 mural 1500
            1. Park: 5000/2. Benches, bins (£700)                          | Park 5000, Benches, bins 700
            Park, £12,000/Pool, £800                                       | Park 12000, Pool 800
            """)
    void onlyProjectsBecomeProjects(String text, String projects) {
        assertThat(read(pasted(text, ReadOptions.DEFAULTS))).isEqualTo(projects);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Park,12,000/Pool,8,000", "Park – £12,500/Pool/Zoo", "Park;9600;12000/Pool;80;100"})
    void twoColumnsOfNumbersWithoutHeadingsAreNotGuessedAt(String text) {
        assertThat(pasted(text, ReadOptions.DEFAULTS).missing())
                .extracting(Field::key)
                .containsExactly("cost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name;Cost in thousands             | 12500
            name;Cost (£000)                   | 12500
            name;Cost $'000s                   | 12500
            name;Coût en k€                    | 12500
            name;Koszt w tys. zł               | 12500
            name;Coste (miles de euros)        | 12500
            name;Cost (x 1,000)                | 12500
            name;Cost (kEUR)                   | 12500
            All amounts in thousands/name;cost | 12500
            name;Cost (£m)                     | 12500000
            name;Koszt (mln zł)                | 12500000
            """)
    void aUnitInAHeadingOrATitleIsAskedAbout(String header, String cost) {
        String text = header + "/Park;12.5";
        AmbiguityException question =
                catchThrowableOfType(AmbiguityException.class, () -> read(pasted(text, ReadOptions.DEFAULTS)));
        assertThat(question.choices())
                .extracting(
                        choice -> read(pasted(text, ReadOptions.DEFAULTS.withAnswer(question.topic(), choice.value()))))
                .containsExactly("Park " + cost, "Park 12.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;cost;unit/Park;12;k€                  | in thousands
            name;cost/Park;12/All costs in thousands:  | in thousands
            name;Cost (cents)/Park;1200                | cannot be converted
            name;Cost;Cost incl. VAT/Park;10;12        | several columns
            name;cost/A;1/B;2/C;4/Everything;7         | may be their total
            """)
    void whatMayNotBeACostIsNotTakenForOne(String text, String cause) {
        assertThatThrownBy(() -> read(pasted(text, ReadOptions.DEFAULTS))).hasMessageContaining(cause);
    }

    @Test
    void aLineWithoutACostIsReportedAndSpoilsNoOther() {
        Iterator<SheetRow> rows =
                pasted("Park – £12,500/Pool/Zoo – £1,200", ReadOptions.DEFAULTS).iterator();
        assertThat(rows.next().amount(Field.COST, 2)).isEqualTo(1_250_000);
        assertThatThrownBy(() -> rows.next().amount(Field.COST, 2)).hasMessageContainingAll("Row 2", "Enter an amount");
    }

    @Test
    void anAmountInATitleIsNoUnit() {
        assertThat(read(pasted("Our £2 million budget, or £300,000 a ward/name;cost/Park;5", ReadOptions.DEFAULTS)))
                .isEqualTo("Park 5");
    }

    @Test
    void htmlInADescriptionBecomesText() {
        String text =
                "name\tcost\tdescription\n<b>Park</b>\t5\t<p>Swings &amp; a <a href='https://example.org'>plan</a></p><ul><li>One</li><li>Two</li></ul>";
        SheetRow row =
                Sheet.pasted(text, FIELDS, ReadOptions.DEFAULTS).iterator().next();
        assertThat(row.text(Field.PROJECT_NAME)).isEqualTo("<b>Park</b>");
        assertThat(row.text(Field.DESCRIPTION)).isEqualTo("Swings & a plan (https://example.org)\n\n- One\n- Two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            42        | 00000                 | 00042
            42        | "PB-"000              | PB-042
            1234567   | 000\\-0000            | 123-4567
            46145     | d mmmm                | 3 May
            46145     | dd/mm/yyyy            | 03/05/2026
            46145     | [$-409]mmmm\\ d,\\ yyyy | May 3, 2026
            0.4375    | hh:mm                 | 10:30
            0.5       | 0%                    | 50%
            1.1       | 0.00                  | 1.10
            """)
    void aCellIsReadAsItIsShown(BigDecimal value, String format, String shown) throws IOException {
        assertThat(read(workbook(sheet -> {
                    sheet.value(1, 0, value);
                    sheet.style(1, 0).format(format).set();
                    sheet.value(1, 1, 5);
                })))
                .isEqualTo(shown + " 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            33333.3333333 | #,##0.00          | 33333.33
            1234.56       | #,##0             | 1234.56
            1500          | #,##0.00 [$zł-415] | 1500
            12000         | #,##0,            | 12000
            """)
    void anAmountKeepsWhatItsAuthorTypedAndTheCurrencyCanHold(BigDecimal value, String format, String cost)
            throws IOException {
        assertThat(read(workbook(sheet -> {
                    sheet.value(1, 0, "Park");
                    sheet.value(1, 1, value);
                    sheet.style(1, 1).format(format).set();
                })))
                .isEqualTo("Park " + cost);
    }

    @Test
    void aDateThatLooksLikeAnAmountIsNone() {
        assertThatThrownBy(() -> read(workbook(sheet -> {
                    sheet.value(1, 0, "Park");
                    sheet.value(1, 1, 46154);
                    sheet.style(1, 1).format("dd.mm").set();
                })))
                .hasMessageContaining("is a date");
    }

    @Test
    void aMergedSubHeadingAndASumAreNoProjects() throws IOException {
        assertThat(read(workbook(sheet -> {
                    sheet.value(1, 0, "North");
                    sheet.range(1, 0, 1, 1).merge();
                    sheet.value(2, 0, "Park");
                    sheet.value(2, 1, 5);
                    sheet.value(3, 0, "Everything together");
                    sheet.formula(3, 1, "SUM(B2:B3)");
                })))
                .isEqualTo("Park 5 North");
    }

    @Test
    void aRollWithoutHeadingsIsReadByWhatItHolds() {
        List<Field> fields = List.of(Field.VOTER_ID, Field.VOTER_NAME, Field.EMAIL);
        for (String header : List.of("", "Elector number\tElector name\tContact\n")) {
            assertThat(Sheet.pasted(
                            header + "007\tAnn Lee\ta@example.org\n8\tBo\tb@example.org", fields, ReadOptions.DEFAULTS))
                    .extracting(row -> row.text(Field.VOTER_ID) + " " + row.text(Field.VOTER_NAME))
                    .containsExactly("007 Ann Lee", "8 Bo");
        }
    }

    @Test
    void aBadCellUnderALongerCostHeadingIsNamed() {
        assertThatThrownBy(() -> read(pasted("Name;Cost of the works/Park;tbc/Pool;200", ReadOptions.DEFAULTS)))
                .hasMessageStartingWith("Row 2, column \"Cost of the works\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cost centre", "Cost per resident"})
    void numbersThatAreNoCostsAreNeitherTakenNorAskedAbout(String heading) {
        assertThatThrownBy(() -> read(pasted("Name;" + heading + "/Park;4010/Pool;4020", ReadOptions.DEFAULTS)))
                .hasMessageStartingWith("There is no column");
        assertThat(read(pasted("Name;Cost;" + heading + "/Park;5;4010/Pool;7;4020", ReadOptions.DEFAULTS)))
                .isEqualTo("Park 5, Pool 7");
    }

    @Test
    void oneCheapProjectDoesNotTurnPercentagesIntoAmounts() {
        String list = "Name;Cost;Minimum\nPark;12000;50\nPool;30000;75\nBench;900;100";
        try (Sheet sheet =
                Sheet.pasted(list, List.of(Field.PROJECT_NAME, Field.COST, Field.MINIMUM), ReadOptions.DEFAULTS)) {
            assertThatThrownBy(() -> sheet.forEach(SheetRow::minimumPercent))
                    .isInstanceOf(AmbiguityException.class)
                    .hasMessageContaining("very small for minimums");
        }
    }
}
