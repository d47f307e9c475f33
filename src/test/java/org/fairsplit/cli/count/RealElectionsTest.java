package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairsplit.tally.Elections.count;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.SharedData;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealElectionsTest {
    @Test
    void agreeWithASeparateImplementation() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.path("expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            Contest contest = ElectionFiles.read(SharedData.path(cells[0])).contest();
            assertThat(contest.profile().ballots()).isEqualTo(Long.parseLong(cells[1]));
            agree(count(contest, "pf", Funding.OPEN).guarantee().fairness(), cells[3]);
            agree(count(contest, "stable-lottery", Funding.OPEN).certificate().instability(), cells[5]);
            if (contest.hasCosts()) {
                agree(count(contest, "pf", Funding.CAPPED).guarantee().fairness(), cells[4]);
                agree(
                        count(contest, "strongest-claim", Funding.WHOLE)
                                .guarantee()
                                .coreUpToOne(),
                        cells[6]);
            }
        }
    }

    @Test
    void minimumsFundThePrototypesWinners() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.path("minimums.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Contest contest = ElectionFiles.read(SharedData.path(cells[0])).contest();
            assertThat(winners(count(contest, "pf", Funding.WHOLE)))
                    .as(cells[0])
                    .containsExactlyInAnyOrder(cells[1].split(","));
            assertThat(winners(count(contest.withMinimumPercent(BigDecimal.valueOf(50)), "pf", Funding.CAPPED)))
                    .as(cells[0])
                    .containsExactlyInAnyOrder(cells[2].split(","));
        }
    }

    @Test
    void asHeldFundsTheOfficialWinnersOfTheHardVotes() throws IOException {
        List<ElectionFile> files;
        try (Stream<Path> paths = Files.list(SharedData.path("hard"))) {
            files = paths.map(ElectionFiles::read)
                    .filter(file -> file.selected() != null)
                    .toList();
        }
        assertThat(files).isNotEmpty().allSatisfy(file -> {
            AsHeld held = AsHeld.of(file);
            assertThat(winners(count(held.applyTo(file.contest()), held.rule().id(), Funding.WHOLE)))
                    .containsExactlyInAnyOrderElementsOf(file.selected());
        });
    }

    private static List<String> winners(Outcome outcome) {
        return outcome.projects().stream()
                .filter(Allocation::funded)
                .map(Allocation::id)
                .toList();
    }

    private static void agree(double found, String expected) {
        assertThat(found).isCloseTo(Double.parseDouble(expected), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Poland_Krakow_2020_Krowodrza",
                "Poland_Krakow_2023_Nowa_Huta",
                "Poland_Krakow_2024",
                "Poland_Krakow_2025_Podgorze",
                "Netherlands_Assen_2024",
                "Poland_Swiecie_2023"
            })
    void fundTheOfficialWinners(String name) {
        ElectionFile file = ElectionFiles.read(SharedData.path("pabulib/" + name + ".pb"));
        Outcome outcome = count(file.contest(), name.contains("Krakow") ? "greedy" : "equal-shares", Funding.WHOLE);
        assertThat(outcome.projects().stream().filter(Allocation::funded).map(Allocation::id))
                .containsExactlyInAnyOrderElementsOf(file.selected());
    }
}
