package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.pabulib.PabulibDonation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The rules of Pabulib's checker (github.com/pabulib/checker) and of pabutools' parser, restated from their source.
 * Neither program is run.
 */
class PabulibDonationTest {
    private static final List<String> META = List.of(
            "description",
            "country",
            "unit",
            "instance",
            "num_projects",
            "num_votes",
            "budget",
            "vote_type",
            "rule",
            "date_begin",
            "date_end",
            "min_length",
            "max_length",
            "currency",
            "fully_funded",
            "comment");
    private static final List<String> IDS = List.of("1", "a,b", "Votes", "none", "P;5", "6");

    @TempDir
    Path folder;

    @Test
    void anyCountedVoteKeepsTheCheckersRules() throws IOException {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(1_000_003L * seed);
            Contest contest = contest(random);
            Funding funding = random.nextBoolean() ? Funding.WHOLE : Funding.CAPPED;
            String text = written(contest, funding);
            Map<String, String> meta = check(text);
            seen.addAll(List.of(meta.get("vote_type"), "fully_funded " + meta.get("fully_funded")));
            assertThat(meta.get("num_votes"))
                    .isEqualTo(String.valueOf(contest.profile().ballots()));
            if (!text.contains(";999999999;")) {
                Profile read =
                        ElectionFiles.read(Samples.save(folder, text)).contest().profile();
                assertThat(IntStream.range(0, read.distinct())
                                .mapToObj(ballot -> Arrays.deepToString(read.tiers(ballot)) + read.copies(ballot)))
                        .containsExactlyElementsOf(
                                IntStream.range(0, contest.profile().distinct())
                                        .mapToObj(ballot -> Arrays.deepToString(
                                                        contest.profile().tiers(ballot))
                                                + contest.profile().copies(ballot))
                                        .toList());
            }
        }
        assertThat(seen)
                .containsExactlyInAnyOrder("ordinal", "approval", "scoring", "fully_funded 1", "fully_funded null");
    }

    @Test
    void theCommentSaysWhatDiffersFromTheCountedFile() throws IOException {
        Profile.Builder ballots = Profile.builder(2);
        ballots.addRanking(new int[] {0, 1}, 3);
        ballots.addRanking(new int[0], 2);
        var contest = new Contest(
                List.of(new Candidate("1", "Park", 1250L), new Candidate("2", "Pool", 9000L)),
                ballots.build(),
                new Purse(5000, 2),
                2);
        assertThat(written(contest, Funding.WHOLE))
                .contains(
                        "Blank ballots that are left out: 2.",
                        "The real ones are: 1 12.50, 2 90.00.",
                        "1;12;3;Park;1\n2;999999999;3;Pool;0\n");
        assertThat(written(contest, Funding.CAPPED)).contains("2;50;3;Pool;2\n", "got a part of its cost");
    }

    private static Contest contest(Random random) {
        List<Candidate> projects = IDS.stream()
                .map(id -> new Candidate(id, " Line\nbreak\u2028; \"" + id + "\" ", random.nextLong(100, 900_000)))
                .toList();
        Profile.Builder ballots = Profile.builder(IDS.size());
        int kind = random.nextInt(3);
        for (int voter = 0; voter < 12; voter++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, IDS.size()).boxed().toList());
            Collections.shuffle(order, random);
            int[] named = order.stream()
                    .limit(voter == 0 ? 3 : random.nextInt(4))
                    .mapToInt(i -> i)
                    .toArray();
            if (kind == 0 || named.length < 2) {
                ballots.addRanking(named, 1);
            } else {
                ballots.addTiers(
                        kind == 1 || named.length == 2
                                ? new int[][] {named}
                                : new int[][] {{named[0], named[1]}, {named[2]}},
                        1);
            }
        }
        return new Contest(projects, ballots.build(), new Purse(random.nextLong(300_000, 4_000_000), 2), 9);
    }

    private static String written(Contest contest, Funding funding) throws IOException {
        LocalDate day = LocalDate.of(2026, 5, 1);
        var about = new ElectionMetadata(
                "Made-up\nvote",
                "Poland",
                "Town; hall",
                "2026",
                day,
                day,
                "PLN",
                2,
                "pf",
                funding.id(),
                List.of(new Candidate("9", "Gone", null)));
        var text = new StringWriter();
        new PabulibDonation(contest, Tally.count(contest, Rules.byId("pf"), funding, (rule, step) -> {}), about, text)
                .write();
        return text.toString();
    }

    /** Returns META. */
    private static Map<String, String> check(String text) {
        List<List<String>> rows = Samples.cells(text, ';');
        assertThat(text.split("\\R"))
                .as("pabutools cuts lines before it reads quotes")
                .hasSameSizeAs(rows);
        assertThat(rows.stream().flatMap(List::stream))
                .allMatch(cell -> !cell.isEmpty() && cell.equals(cell.strip()) && !cell.equalsIgnoreCase("none"));
        assertThat(rows.stream()
                        .map(row -> row.get(0).toUpperCase(Locale.ROOT))
                        .filter(cell -> cell.matches("META|PROJECTS|VOTES")))
                .containsExactly("META", "PROJECTS", "VOTES");
        int projectsAt = rows.indexOf(List.of("PROJECTS"));
        int votesAt = rows.indexOf(List.of("VOTES"));
        Map<String, String> meta = new LinkedHashMap<>();
        rows.subList(2, projectsAt).forEach(row -> meta.put(row.get(0), row.get(1)));
        List<List<String>> projects = rows.subList(projectsAt + 2, votesAt);
        List<List<String>> votes = rows.subList(votesAt + 2, rows.size());

        assertThat(META).containsSubsequence(meta.keySet());
        assertThat(meta).containsKeys(META.subList(0, 11).toArray(String[]::new));
        assertThat(meta.get("comment")).startsWith("#1: ");
        assertThat(List.of(meta.get("num_projects"), meta.get("num_votes")))
                .containsExactly("" + projects.size(), "" + votes.size());
        assertThat(rows.get(projectsAt + 1)).containsExactly("project_id", "cost", "votes", "name", "selected");
        long budget = Long.parseLong(meta.get("budget"));
        ToLongFunction<List<String>> cost = project -> Long.parseLong(project.get(1));
        assertThat(projects.stream().mapToLong(cost))
                .allMatch(each -> each > 0 && (each <= budget || each == 999_999_999));
        assertThat(projects.stream()
                        .filter(project -> project.get(4).equals("1"))
                        .mapToLong(cost)
                        .sum())
                .isLessThanOrEqualTo(budget);
        assertThat(meta.containsKey("fully_funded"))
                .isEqualTo(projects.stream().mapToLong(cost).sum() <= budget);

        int longest = Integer.parseInt(meta.get("max_length"));
        assertThat(longest).isLessThanOrEqualTo(projects.size());
        List<String> named = new ArrayList<>();
        for (List<String> vote : votes) {
            List<String> ids = List.of(vote.get(1).split(","));
            named.addAll(ids);
            assertThat(ids).doesNotHaveDuplicates().hasSizeBetween(Integer.parseInt(meta.get("min_length")), longest);
            assertThat(vote).hasSize(meta.get("vote_type").equals("scoring") ? 3 : 2);
            if (vote.size() == 3) {
                List<Integer> points =
                        Stream.of(vote.get(2).split(",")).map(Integer::valueOf).toList();
                assertThat(points).hasSameSizeAs(ids).isSortedAccordingTo(Comparator.reverseOrder());
            }
        }
        assertThat(projects)
                .allMatch(project -> project.get(2).equals("" + Collections.frequency(named, project.get(0))));
        assertThat(projects.stream().map(project -> project.get(0))).containsAll(named);
        return meta;
    }
}
