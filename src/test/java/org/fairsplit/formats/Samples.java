package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fairsplit.formats.table.DelimitedRows;
import org.fairsplit.formats.table.Row;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;

/** Made-up elections, and ways to save them. */
final class Samples {
    static final String PABULIB = """
            META
            key;value
            description;Made-up vote in Łąka
            num_projects;4
            num_votes;5
            budget;30000.50
            vote_type;ordinal
            max_length;3
            currency;PLN
            PROJECTS
            project_id;cost;name;category;selected
            1;1234.50;Żółty plac zabaw;sport;1
            2;20000;"Ławki; stoły, ""leżaki""\";;0
            3;999999999;Withdrawn;;0
            10;1500;The "Oak" library, east;culture;1
            VOTES
            voter_id;vote;age
            a;1,2,10;30
            b;10,3,1;41
            c;3;
            d;;
            e;1,2,10;52
            """;

    static final String PREFLIB = """
            # FILE NAME: made-up.toi
            # TITLE: Made up
            # DATA TYPE: toi
            # NUMBER ALTERNATIVES: 3
            # NUMBER VOTERS: 10
            # ALTERNATIVE NAME 1: Park
            # ALTERNATIVE NAME 2: Pool: deep, blue
            # ALTERNATIVE NAME 3: Library
            7: 2,{1,3}
            3: 3
            """;

    static final String CHOICES = """
            Timestamp,1st choice,2nd choice,3rd choice
            2026-05-01 10:00,Pool,Park,Library
            2026-05-01 10:05,Library,,
            2026-05-01 10:07,pool,Park,Library
            """;

    static final String PROJECTS =
            "id,name,cost\n1,Żółty plac zabaw,1234.50\n2,\"Ławki, stoły\",20000\n3,Oświetlenie,1500\n";

    private Samples() {}

    static Path save(Path folder, String text) {
        return save(folder, text.getBytes(UTF_8));
    }

    static Path save(Path folder, byte[] bytes) {
        try {
            return Files.write(Files.createTempFile(folder, "upload", ""), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<List<String>> cells(String text, char separator) {
        return new DelimitedRows(text, separator)
                .head(1000).stream().map(Row::rawCells).toList();
    }

    /** As a spreadsheet program saves cells: every row as wide as the widest, and quotes where needed. */
    static String resave(List<List<String>> rows, char separator) {
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < width; i++) {
                String cell = i < row.size() ? row.get(i) : "";
                boolean quoted = cell.indexOf(separator) >= 0 || cell.contains("\"") || cell.contains("\n");
                text.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .append(i + 1 < width ? separator : "\r\n");
            }
        }
        return text.toString();
    }

    /** Written by another library, with shared strings and number cells. Sheets are named S1, S2 and so on. */
    @SafeVarargs
    static byte[] workbook(List<List<String>>... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            for (int s = 0; s < sheets.length; s++) {
                Worksheet sheet = workbook.newWorksheet("S" + (s + 1));
                for (int r = 0; r < sheets[s].size(); r++) {
                    for (int c = 0; c < sheets[s].get(r).size(); c++) {
                        String cell = sheets[s].get(r).get(c);
                        if (cell.matches("\\d+(\\.\\d+)?")) {
                            sheet.value(r, c, new BigDecimal(cell));
                        } else if (!cell.isEmpty()) {
                            sheet.value(r, c, cell);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** A workbook with the text of one of its parts changed. */
    static byte[] withPart(byte[] workbook, Path folder, String part, UnaryOperator<String> change) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(save(folder, workbook).toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry : in.stream().toList()) {
                String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().endsWith(part) ? change.apply(text) : text).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The same text under each encoding and line end that needs no question. */
    static List<byte[]> savedWays(String text) {
        return List.of(
                text.getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                ("\uFEFF" + text).getBytes(UTF_16BE),
                text.getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1250")),
                Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.replace("\n", "  \n\n \n").getBytes(UTF_8),
                text.strip().getBytes(UTF_8),
                ("Exported on Monday\n\n" + text).getBytes(UTF_8));
    }

    /** Such as {@code 2: 1>2=3}, one for each different ballot. */
    static List<String> ballots(Contest contest) {
        Profile profile = contest.profile();
        return IntStream.range(0, profile.distinct())
                .mapToObj(ballot -> profile.copies(ballot) + ": "
                        + Arrays.stream(profile.tiers(ballot))
                                .map(tier -> Arrays.stream(tier)
                                        .mapToObj(i -> contest.projects().get(i).id())
                                        .collect(Collectors.joining("=")))
                                .collect(Collectors.joining(">")))
                .toList();
    }
}
