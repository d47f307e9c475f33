package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever its layout, headings and other columns, a sheet gives its own election or a question, and never another. */
class EveryLayoutTest {
    private static final int ROUNDS = Integer.getInteger("layouts.rounds", 400);

    @TempDir
    Path folder;

    @Test
    void aSheetGivesItsElectionOrAQuestion() {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(1_000_003L * seed);
            var sheet = new MadeUpSheet(random);
            String text = Samples.resave(sheet.rows, ",;\t".charAt(random.nextInt(3)));
            Path file = random.nextInt(8) == 0
                    ? Samples.save(folder, Samples.workbook(sheet.rows))
                    : Samples.save(folder, text);
            ReadOptions options =
                    ReadOptions.DEFAULTS.withProjects(sheet.listed ? Samples.save(folder, sheet.projects()) : null);
            List<String> cast = sheet.ballots.stream()
                    .map(ballot -> ballot.stream().map(sheet.names::get).collect(Collectors.joining(" > ")))
                    .sorted()
                    .toList();
            String outcome;
            try {
                assertThat(ballots(ElectionFiles.read(file, options).contest()))
                        .as("seed %d, with a list of projects: %s%n%s", seed, sheet.listed, text)
                        .isEqualTo(cast);
                outcome = "read " + sheet.kind;
            } catch (AmbiguityException question) {
                boolean offered = ExportedSheetsTest.answered(file, options).stream()
                        .anyMatch(contest -> ballots(contest).equals(cast));
                outcome = offered ? "asked" : "asked without the right answer";
            } catch (FormatException refusal) {
                outcome = "refused";
            }
            outcomes.merge(outcome, 1, Integer::sum);
        }

        assertThat(Stream.of("read choices", "read ranks", "read list"))
                .as("plain sheets need no question: %s", outcomes)
                .allMatch(outcome -> outcomes.getOrDefault(outcome, 0) > ROUNDS / 25);
        assertThat(outcomes.getOrDefault("refused", 0) + outcomes.getOrDefault("asked without the right answer", 0))
                .isLessThan(ROUNDS / 10);
    }

    private static List<String> ballots(Contest contest) {
        Profile profile = contest.profile();
        List<String> ballots = new ArrayList<>(Collections.nCopies((int) profile.blank(), ""));
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            String ranking = Arrays.stream(profile.tiers(ballot))
                    .map(tier -> Arrays.stream(tier)
                            .mapToObj(i -> contest.projects().get(i).name())
                            .collect(Collectors.joining(" = ")))
                    .collect(Collectors.joining(" > "));
            ballots.addAll(Collections.nCopies((int) profile.copies(ballot), ranking));
        }
        return ballots.stream().sorted().toList();
    }
}
