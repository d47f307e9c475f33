package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    private void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> ElectionFiles.read(file))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    private Path workbook(String part, UnaryOperator<String> change) {
        return Samples.save(
                folder, Samples.withPart(Samples.workbook(Samples.cells(Samples.CHOICES, ',')), folder, part, change));
    }

    @Test
    void refusesTooManyBytesWithoutReadingThem() throws IOException {
        Path file = folder.resolve("sparse");
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.allocate(1), Limits.BYTES);
        }
        assertRefused(file, "more than 512 MB");
    }

    @Test
    void refusesTooManyRowsColumnsCharactersAndProjects() {
        assertRefused(Samples.save(folder, Samples.PABULIB + "\n".repeat(Limits.ROWS)), "5,000,000 rows");
        assertRefused(
                Samples.save(folder, Samples.PABULIB + ";".repeat(Limits.COLUMNS)),
                "Line 23 has more than 16,384 columns");
        assertRefused(
                Samples.save(folder, Samples.PABULIB + "x".repeat(Limits.CELL_CHARACTERS + 1)),
                "line 23 has more than 100,000");
        assertRefused(
                Samples.save(folder, Samples.PABULIB + ("x".repeat(90_000) + ";").repeat(3)), "250,000 characters");
        String projects = IntStream.range(0, Limits.PROJECTS)
                .mapToObj(i -> "p" + i + ";1\n")
                .collect(Collectors.joining());
        assertRefused(Samples.save(folder, Samples.PABULIB.replace("VOTES", projects + "VOTES")), "2,000 projects");
        String wordy = IntStream.range(0, 120)
                .mapToObj(i -> "p" + i + ";1;" + "x".repeat(90_000) + "\n")
                .collect(Collectors.joining());
        assertRefused(Samples.save(folder, Samples.PABULIB.replace("VOTES", wordy + "VOTES")), "10,000,000 characters");
    }

    @Test
    void holdsAWorkbookToItsStatedSize() throws IOException {
        byte[] bytes = Files.readAllBytes(workbook("", xml -> xml));
        int sizeInDirectory = new String(bytes, ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml") - 22;
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

        zip.putInt(sizeInDirectory, Integer.MAX_VALUE);
        assertRefused(Samples.save(folder, bytes), "Unzipped, the workbook has more than 1,024 MB");
        zip.putInt(sizeInDirectory, 10);
        assertRefused(Samples.save(folder, bytes), "damaged");
    }

    @Test
    void refusesXmlThatWouldFillTheHeap() {
        assertRefused(
                workbook("sharedStrings.xml", xml -> xml.replace("Pool", "x".repeat(3_000_000))), "100,000 characters");
        assertRefused(
                workbook(
                        "sheet1.xml", xml -> xml.replace("<sheetData", "<sheetData x='" + "x".repeat(3_000_000) + "'")),
                "damaged");
        assertRefused(workbook("sheet1.xml", xml -> "<a>".repeat(200) + "</a>".repeat(200)), "damaged");
        assertRefused(workbook("sheet1.xml", xml -> "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), "damaged");
    }

    @Test
    void saysWhatOtherFilesAre() {
        assertRefused(folder, "folder");
        assertRefused(folder.resolve("absent"), "no such file");
        assertRefused(Samples.save(folder, ""), "empty");
        assertRefused(Samples.save(folder, "%PDF-1.7"), "PDF");
        assertRefused(Samples.save(folder, "\320\317\021\340".getBytes(ISO_8859_1)), ".xls");
        assertRefused(workbook("_rels/.rels", xml -> "<Relationships/>"), ".ods");
    }

    @Test
    void reportsProgressThroughALongRoll() {
        List<Double> fractions = new ArrayList<>();
        Path file = Samples.save(folder, "email\n" + "someone@example.org\n".repeat(50_000));
        try (Sheet sheet = Sheet.open(file, List.of(Field.EMAIL), ReadOptions.DEFAULTS.withProgress(fractions::add))) {
            assertThat(sheet).hasSize(50_000);
        }
        assertThat(fractions).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    }
}
