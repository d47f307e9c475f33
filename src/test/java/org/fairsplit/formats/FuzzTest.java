package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged input must be read or refused with a {@link FormatException}. For a longer run, set -Dfuzz.rounds. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final String[] PIECES =
            ("\"|\"\"|;|,|\t|\n|\r|\0|\uFEFF|#|:|{|}|[|]|-|.|'|=|<|>|&|/| |0|1|-1|1,234|1e99|1e999999999|NaN|"
                            + "99999999999999999999|2147483647|999999999|META\n|PROJECTS\n|VOTES\n|scoring|sep=|Total|٣|٫|é|\uD83D|Infinity|"
                            + "<row>|</row>|<c>|<v>|_x0000_|comment;Written by Fairsplit, to 3 decimals\n|# BUDGET: 1.5\n")
                    .split("\\|");
    private static final List<String> TEXTS = List.of(
            Samples.PABULIB,
            Samples.PREFLIB,
            Samples.CHOICES,
            Samples.PROJECTS,
            "Q [Park],Q [Pool],Q [Library]\n1,2,3\n2nd,,1st\n",
            "META\nkey;value\nbudget;9\nvote_type;cumulative\nPROJECTS\nproject_id;cost\n1;2\n2;3\nVOTES\nvoter_id;vote;points\n1;1,2;3,1\n");

    @TempDir
    Path folder;

    private static String mutate(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int from = random.nextInt(changed.length() + 1);
            int to = Math.min(changed.length(), from + random.nextInt(1 << random.nextInt(6)));
            changed.replace(
                    from,
                    to,
                    switch (random.nextInt(6)) {
                        case 0 -> "";
                        case 1 -> changed.substring(from, to).repeat(random.nextInt(2, 300));
                        default -> PIECES[random.nextInt(PIECES.length)];
                    });
        }
        return changed.toString();
    }

    /** How many of the readers took it. */
    private int readEveryWay(byte[] bytes) throws IOException {
        Path file = Samples.save(folder, bytes);
        List<Candidate> projects = List.of(
                new Candidate("1", "Park", 1L), new Candidate("2", "Pool", 1L), new Candidate("3", "Library", 1L));
        List<Runnable> readers = List.of(
                () -> ElectionFiles.read(file),
                () -> ProjectList.read(ReadOptions.DEFAULTS.withProjects(file), 2, new Warnings()),
                () -> {
                    try (RankingSheet sheet = RankingSheet.open(file, projects, ReadOptions.DEFAULTS)) {
                        sheet.forEach(row -> assertThat(row.ranking().length).isLessThanOrEqualTo(3));
                    }
                });
        int read = 0;
        for (Runnable reader : readers) {
            try {
                reader.run();
                read++;
            } catch (FormatException refusal) {
                assertThat(refusal.getMessage()).endsWith(".").hasSizeBetween(20, 2_000);
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError("Crashed on:\n" + new String(bytes, UTF_8), crash);
            }
        }
        Files.delete(file);
        return read;
    }

    @Test
    void damagedText() throws IOException {
        Random random = new Random(3);
        List<Charset> charsets = List.of(UTF_8, UTF_8, UTF_8, UTF_16LE, Charset.forName("windows-1250"));
        int read = 0;
        for (int round = 0; round < 4 * ROUNDS; round++) {
            byte[] bytes = mutate(TEXTS.get(round % TEXTS.size()), random).getBytes(charsets.get(random.nextInt(5)));
            if (bytes.length > 0 && random.nextInt(10) == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            read += readEveryWay(bytes);
        }
        assertThat(read).as("many damaged files get past the first checks").isGreaterThan(ROUNDS);
    }

    @Test
    void damagedWorkbooks() throws IOException {
        Random random = new Random(4);
        List<byte[]> workbooks = TEXTS.stream()
                .map(text -> Samples.workbook(Samples.cells(text, text.startsWith("META") ? ';' : ',')))
                .toList();
        List<String> parts = List.of("sheet1.xml", "sheet1.xml", "sharedStrings.xml", "workbook.xml", ".rels");
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = workbooks.get(round % workbooks.size()).clone();
            switch (random.nextInt(4)) {
                case 0 -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                case 1 ->
                    bytes = Samples.withPart(bytes, folder, parts.get(random.nextInt(5)), xml -> mutate(xml, random));
                default ->
                    bytes = Samples.withPart(
                            bytes,
                            folder,
                            parts.get(random.nextInt(3)),
                            xml -> Pattern.compile("(?<=[>\"])[\\w.]+(?=[<\"])")
                                    .matcher(xml)
                                    .replaceAll(value -> random.nextInt(25) > 0
                                            ? "$0"
                                            : Matcher.quoteReplacement(mutate(value.group(), random))));
            }
            read += readEveryWay(bytes);
        }
        assertThat(read).as("many damaged files get past the first checks").isGreaterThan(ROUNDS / 10);
    }

    @Test
    void damagedAmounts() {
        Random random = new Random(5);
        for (int round = 0; round < 25 * ROUNDS; round++) {
            String text = mutate(round % 2 == 0 ? "$1,234.50" : "1 234,5 zł", random);
            try {
                assertThat(Amounts.parse(text, round % 4)).as(text).isBetween(0L, Amounts.MAX_MINOR_UNITS);
            } catch (FormatException refusal) {
                assertThat(refusal.getMessage()).endsWith(".");
            }
        }
    }
}
