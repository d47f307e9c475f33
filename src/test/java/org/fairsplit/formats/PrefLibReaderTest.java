package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Purse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefLibReaderTest {
    @TempDir
    Path folder;

    @Test
    void readsTiesAndCountsHoweverSaved() {
        List<byte[]> files = new ArrayList<>(Samples.savedWays(Samples.PREFLIB));
        List<List<String>> cells = Samples.cells(Samples.PREFLIB, ',');
        files.add(Samples.resave(cells, ',').getBytes(UTF_8));
        files.add(Samples.resave(Samples.PREFLIB.lines().map(List::of).toList(), ',')
                .getBytes(UTF_8));
        files.add(Samples.workbook(cells));
        for (byte[] file : files) {
            Contest contest = ElectionFiles.read(Samples.save(folder, file)).contest();
            assertThat(Samples.ballots(contest)).containsExactlyInAnyOrder("7: 2>1=3", "3: 3");
            assertThat(contest.projects())
                    .extracting(Candidate::name)
                    .containsExactly("Park", "Pool: deep, blue", "Library");
            assertThat(contest.purse()).isNull();
        }
    }

    @Test
    void takesMoneyFromTheOptions() {
        Path projects = Samples.save(folder, "Name;Cost\nLibrary;3\npark;1\nPool: deep, blue;2,50\n");
        Contest contest = ElectionFiles.read(
                        Samples.save(folder, Samples.PREFLIB),
                        ReadOptions.DEFAULTS.withProjects(projects).withBudget("4 €"))
                .contest();

        assertThat(contest.projects()).extracting(Candidate::cost).containsExactly(100L, 250L, 300L);
        assertThat(contest.purse()).isEqualTo(new Purse(400, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3: 3      | 3: 4           | Line 10: the ballot names "4"
            3: 3      | 2: 3           | holds 9 ballots, but its header (NUMBER VOTERS) says 10
            3: 3      | 3: {3          | Line 10: "3: {3" is not a ballot
            3: 3      | 3,3            | Line 10: "3,3" is not a ballot
            3: 3      | 99999999999: 3 | 1,000,000,000 ballots
            TYPE: toi | TYPE: wmd      | holds no rankings
            NAME 3    | NAME 2         | given twice
            """)
    void namesTheFault(String from, String to, String message) {
        Path file = Samples.save(folder, Samples.PREFLIB.replace(from, to));
        assertThatThrownBy(() -> ElectionFiles.read(file))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }
}
