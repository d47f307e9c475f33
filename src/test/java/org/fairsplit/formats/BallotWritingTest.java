package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fairsplit.SharedData;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BallotWritingTest {
    private static final List<String> ODD_TEXTS =
            List.of("Park", "a;b", "a,b", "\"q\"", "%2C", "=1+1", "VOTES", "e\u0301\u00A0x", "حديقة");

    @TempDir
    Path folder;

    private static String write(Contest contest, List<Candidate> withdrawn) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ElectionFiles.write(
                contest,
                new ElectionMetadata(
                        "Made up;\n2026",
                        "Nowhere",
                        "Town",
                        "2026",
                        LocalDate.of(2026, 5, 1),
                        LocalDate.of(2026, 5, 20),
                        "EUR",
                        1,
                        "pf",
                        "capped",
                        withdrawn),
                out);
        return out.toString(UTF_8);
    }

    @Test
    void writesStrictSortedPabulib() {
        Profile profile = Profile.builder(2)
                .addRanking(new int[] {1}, 1)
                .addRanking(new int[0], 1)
                .addRanking(new int[] {0, 1}, 2)
                .build();
        Contest contest = new Contest(
                List.of(new Candidate("7", "Park; east", 150L), new Candidate("3", "Pool", 200L)),
                profile,
                new Purse(300, 2),
                2);

        assertThat(write(contest, List.of(new Candidate("9", "Gone", 5L)))).isEqualTo("""
                META
                key;value
                description;"Made up; 2026"
                country;Nowhere
                unit;Town
                instance;2026
                num_projects;3
                num_votes;4
                budget;3.00
                vote_type;ordinal
                rule;unknown
                date_begin;01.05.2026
                date_end;20.05.2026
                max_length;2
                currency;EUR
                comment;#1: Written by Fairsplit, which counted it with the rule pf and capped funding, to 2 decimals. \
                #2: Ballots are sorted, and voter_id is only a row number. \
                #3: A cost of 999999999 marks a withdrawn project.
                PROJECTS
                project_id;cost;votes;name
                7;1.50;2;"Park; east"
                3;2.00;3;Pool
                9;999999999;0;Gone
                VOTES
                voter_id;vote
                1;7,3
                2;7,3
                3;3
                4;
                """);
    }

    @Test
    void anyContestReadsBackEqual() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            boolean costs = random.nextInt(3) > 0;
            int decimals = random.nextInt(4);
            List<Candidate> projects = new ArrayList<>();
            for (int i = random.nextInt(1, 7); i > 0; i--) {
                // PrefLib has no quoting, so its texts come back on one line and composed.
                String text = ODD_TEXTS.get(random.nextInt(costs ? ODD_TEXTS.size() : 7));
                long cost =
                        random.nextInt(9) == 0 ? 999_999_999L * (long) Math.pow(10, decimals) : random.nextInt(5000);
                projects.add(new Candidate(
                        round % 2 == 0 ? text + i : "" + i, costs ? " " + text + "\r\n" : text, costs ? cost : null));
            }
            Purse purse = costs || random.nextBoolean() ? new Purse(random.nextInt(1, 9000), decimals) : null;
            Contest contest = new Contest(projects, profile(random, projects.size()), purse, random.nextInt(1, 9));

            String text = write(contest, List.of(new Candidate("gone", "Gone", 1L)));
            ElectionFile back = ElectionFiles.read(Samples.save(folder, text));
            assertThat(back.contest()).as(text).isEqualTo(contest);
            assertThat(back.warnings()).as(text).isEmpty();
        }
    }

    @Test
    void keepsItsDecimalsWhenASpreadsheetDropsZeros() {
        Contest contest = new Contest(
                List.of(new Candidate("1", "Park", 200L)),
                Profile.builder(1).addRanking(new int[] {0}, 1).build(),
                new Purse(300, 2),
                1);
        String resaved = write(contest, List.of()).replace(".00", "");
        assertThat(ElectionFiles.read(Samples.save(folder, resaved)).contest()).isEqualTo(contest);
    }

    private static Profile profile(Random random, int projects) {
        Profile.Builder builder = Profile.builder(projects);
        int mostTiers = random.nextInt(1, 4);
        int mostTied = random.nextInt(1, 4);
        for (int ballot = random.nextInt(8); ballot > 0; ballot--) {
            int[][] tiers = new int[random.nextInt(mostTiers + 1)][];
            Arrays.setAll(
                    tiers,
                    tier -> random.ints(random.nextInt(1, mostTied + 1), 0, projects)
                            .toArray());
            builder.addTiers(tiers, random.nextInt(1, 4));
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pabulib", "preflib"})
    void realElectionsReadBackEqual(String source) {
        for (Path path : SharedData.files(source)) {
            ElectionFile file = ElectionFiles.read(path);
            assertThat(ElectionFiles.read(Samples.save(folder, write(file.contest(), file.withdrawn())))
                            .contest())
                    .as("%s", path)
                    .isEqualTo(file.contest());
        }
    }
}
