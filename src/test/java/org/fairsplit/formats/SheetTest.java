package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final List<Field> FIELDS =
            List.of(Field.PROJECT_ID, Field.PROJECT_NAME.asRequired(), Field.COST.asRequired(), Field.DISTRICT);
    private static final List<String> CLEAN =
            List.of("1|Żółty plac zabaw|123450", "2|Ławki, stoły|2000000", "3|Oświetlenie|150000");

    @TempDir
    Path folder;

    private static List<String> projects(Sheet sheet) {
        try (sheet) {
            sheet.requireColumns();
            List<String> rows = new ArrayList<>();
            sheet.forEach(row -> rows.add(
                    row.text(Field.PROJECT_ID) + "|" + row.text(Field.PROJECT_NAME) + "|" + row.amount(Field.COST, 2)));
            return rows;
        }
    }

    private static Sheet pasted(String text) {
        return Sheet.pasted(text, FIELDS, ReadOptions.DEFAULTS);
    }

    private Sheet saved(byte[] bytes) {
        return Sheet.open(Samples.save(folder, bytes), FIELDS, ReadOptions.DEFAULTS);
    }

    @Test
    void everyWayOfSavingGivesTheSameRows() {
        List<List<String>> cells = Samples.cells(Samples.PROJECTS, ',');
        List<byte[]> files =
                new ArrayList<>(List.of(Samples.workbook(cells), Samples.workbook(List.of(List.of("Notes")), cells)));
        for (String text : List.of(
                Samples.PROJECTS,
                Samples.resave(cells, ';').replace("\r", ""),
                Samples.resave(cells, '\t').replace("\r", ""))) {
            files.addAll(Samples.savedWays(text));
        }
        for (byte[] file : files) {
            assertThat(projects(saved(file))).as("file %d", files.indexOf(file)).isEqualTo(CLEAN);
        }
    }

    @Test
    void findsTheHeaderUnderATitleAndKeepsRowNumbers() {
        String text =
                "sep=;\nProjects, 2026;;\nName;Town hall;\n\n KOSZT (zł) ;Nazwa projektu;Nr\n1 234,50 zł;\"Two\nlines\";1\n;;\nPLN 1,000.00; Pool ;2\n2234,50;;Razem\n";
        try (Sheet sheet = pasted(text.replace("2234,50;;Razem", ";Razem;2234,50"))) {
            assertThat(sheet.headerRow()).isEqualTo(5);
            assertThat(sheet).extracting(SheetRow::number).containsExactly(6, 8);
            assertThat(sheet.warnings()).containsExactly("Row 9 was taken for a total and left out.");
            assertThat(projects(sheet)).containsExactly("1|Two\nlines|123450", "2|Pool|100000");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Project No.,Title,cost_eur",
                "Número,Nombre del proyecto,Presupuesto",
                "N°,Intitulé,Coût en €",
                "L.p.,Tytuł,Koszt w zł",
                "الرقم,اسم المشروع,التكلفة",
                "#,Project,Budget"
            })
    void matchesHeadingsInFiveLanguages(String header) {
        assertThat(projects(pasted(header + "\n4,Park,12\n"))).containsExactly("4|Park|1200");
    }

    @Test
    void theCallerCanMatchColumns() {
        String text = "What,How much\nPark,12\n";
        assertThat(pasted(text).missing()).extracting(Field::key).containsExactly("name", "cost");
        assertThatThrownBy(() -> projects(pasted(text))).hasMessageContaining("\"How much\"");
        ReadOptions chosen =
                ReadOptions.DEFAULTS.withColumn(Field.PROJECT_NAME, 0).withColumn(Field.COST, 1);
        assertThat(projects(Sheet.pasted(text, FIELDS, chosen))).containsExactly("|Park|1200");
        assertThat(projects(Sheet.pasted("Park,12\nPool,3\n", FIELDS, chosen)))
                .containsExactly("|Park|1200", "|Pool|300");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@example.org\nb@example.org",
                "Ann\ta@example.org\nMail\tb@example.org",
                "Who,Contact\nAnn,a@example.org\nBo,b@example.org",
                "Our roll\nEmail\na@example.org\nb@example.org"
            })
    void losesNoVoterWhenAddressesHaveNoKnownHeading(String text) {
        try (Sheet sheet =
                Sheet.pasted(text, List.of(Field.EMAIL.asRequired(), Field.VOTER_NAME), ReadOptions.DEFAULTS)) {
            assertThat(sheet)
                    .extracting(row -> row.text(Field.EMAIL))
                    .containsExactly("a@example.org", "b@example.org");
        }
    }

    @Test
    void aColumnSettlesItsOwnDecimalMark() {
        assertThat(projects(pasted("name;cost\nA;1.234\nB;12,50"))).containsExactly("|A|123400", "|B|1250");
        assertThat(projects(pasted("name;cost\nA;1,234\nB;1,000,000"))).containsExactly("|A|123400", "|B|100000000");
        assertThat(projects(saved(Samples.workbook(Samples.cells("name;cost\nA;1.230", ';')))))
                .containsExactly("|A|123");
    }

    @Test
    void threeDigitsAreThousandsInACurrencyWithTwoDecimals() {
        assertThat(projects(pasted("name;cost\nA;£1,234\nB;500"))).containsExactly("|A|123400", "|B|50000");
        assertThat(projects(pasted("name;cost\nA;1.234\nB;30.000"))).containsExactly("|A|123400", "|B|3000000");
        assertThat(projects(pasted("name;cost\nA;500.000\nB;1200.000"))).containsExactly("|A|50000", "|B|120000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name;cost\nA;1,234\nB;500", "name;cost\nA;1,234\nB;1.5\nC;1,5"})
    void asksWhenItDoesNot(String text) {
        AmbiguityException question = catchThrowableOfType(AmbiguityException.class, () -> projects(pasted(text)));

        assertThat(question).hasMessageStartingWith("Row 2, column \"cost\": \"1,234\"");
        assertThat(question.choices()).extracting(Choice::sample).containsExactly("1234", "1.234");
        ReadOptions answered = ReadOptions.DEFAULTS.withAnswer(
                question.topic(), question.choices().get(0).value());
        assertThat(projects(Sheet.pasted(text, FIELDS, answered))).startsWith("|A|123400");
    }

    @Test
    void asksWhichOfTwoSuitableSheets() {
        Path file = Samples.save(
                folder, Samples.workbook(Samples.cells("name,cost\nOld,1", ','), Samples.cells(Samples.PROJECTS, ',')));
        AmbiguityException question =
                catchThrowableOfType(AmbiguityException.class, () -> Sheet.open(file, FIELDS, ReadOptions.DEFAULTS));

        assertThat(question.choices()).extracting(Choice::value).containsExactly("S1", "S2");
        assertThat(projects(Sheet.open(file, FIELDS, ReadOptions.DEFAULTS.withAnswer(question.topic(), "S2"))))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,1,234.50    | Row 2 has 3 cells, but the header has 2
            A,            | Row 2, column "cost": Enter an amount
            '#REF!,5'     | is the error of a formula
            A,1.23457E+11 | may have lost digits
            "A,5          | Line 2: the quotation mark
            """)
    void namesTheFault(String row, String message) {
        assertThatThrownBy(() -> projects(pasted("name,cost\n" + row + "\nB,1\n")))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsAWorkbooksRichTextFormulasAndRoundingNoise() {
        byte[] file = Samples.withPart(Samples.workbook(List.of(List.of("x"))), folder, "sheet1.xml", xml -> """
                <worksheet><sheetData>
                <row r="3"><c r="B3" t="inlineStr"><is><t>name</t></is></c><c t="str"><v>cost</v></c></row>
                <row><c r="B4" t="inlineStr"><is><r><t>Pa</t></r> <r><t>r_x006B_</t></r><rPh><t>hint</t></rPh></is></c>
                <c><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>
                </sheetData></worksheet>""");
        assertThat(projects(saved(file))).containsExactly("|Park|30");
    }

    @Test
    void writtenTextStaysTextAndReadsBackUnchanged() throws IOException {
        List<String> texts = List.of(
                "=1+1",
                "+48 600",
                "-x",
                "@SUM(A1)",
                "'=quoted",
                "'plain",
                "a;=b",
                "a,\"b\"\nc",
                "007",
                "<&>",
                "a_x0041_",
                "👩\u200D🔬");
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        for (SheetWriter writer : List.of(SheetWriter.csv(csv), SheetWriter.xlsx(xlsx, "Projects: a/b"))) {
            try (writer) {
                writer.row("name", "cost");
                for (int i = 0; i < 1200; i++) {
                    writer.row(texts.get(i % texts.size()), new BigDecimal("12.50"));
                }
            }
        }

        assertThat(csv.toString(UTF_8))
                .startsWith("\uFEFFname,cost\r\n'=1+1,12.50\r\n'+48 600,12.50\r\n'-x,12.50\r\n'@SUM");
        try (ReadableWorkbook independent = new ReadableWorkbook(new ByteArrayInputStream(xlsx.toByteArray()))) {
            assertThat(independent.getFirstSheet().read().get(1).stream().map(Cell::getType))
                    .containsExactly(CellType.STRING, CellType.NUMBER);
        }
        for (ByteArrayOutputStream file : List.of(csv, xlsx)) {
            assertThat(projects(saved(file.toByteArray())))
                    .hasSize(1200)
                    .startsWith(texts.stream().map(text -> "|" + text + "|1250").toArray(String[]::new));
        }
    }
}
