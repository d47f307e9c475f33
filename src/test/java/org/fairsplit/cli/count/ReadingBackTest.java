package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.pabulib.CastAs;
import org.fairsplit.formats.pabulib.PabulibDonation;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Elections;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Every file of ballots that we write loads again to the same vote, and counts as it was held to the same result. */
class ReadingBackTest {
    private static final List<String> IDS = List.of("7", "a,b", "P;5", "x y", "50%", "Żółw");

    private enum Kind {
        RANKING,
        TIES,
        RECOUNTED_POINTS,
        CHOOSE_ONE,
        APPROVAL,
        KNAPSACK,
        POINTS
    }

    private record Vote(Kind kind, Contest contest, ElectionMetadata about) {}

    private record Run(String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void everyExportLoadsAgainWithItsRule() throws IOException {
        Set<Object> seen = new HashSet<>();
        for (int seed = 0; seed < 250; seed++) {
            Random random = new Random(1_000_003L * seed);
            Funding funding = List.of(Funding.values()).get(random.nextInt(3));
            List<Rule> rules = Rules.validFor(funding);
            Rule rule = rules.get(random.nextInt(rules.size()));
            Vote vote = vote(random, rule, funding);
            Outcome outcome;
            try {
                outcome = Elections.count(vote.contest(), rule.id(), funding);
            } catch (CountException couldNotHaveBeenHeld) {
                continue;
            }
            Path file = counted(vote);
            String text = Files.readString(file);
            ElectionFile back = ElectionFiles.read(file);
            assertThat(back.contest()).as(text).isEqualTo(vote.contest());
            assertThat(back.warnings()).as(text).isEmpty();
            Outcome again = asHeld(file);
            assertThat(List.of(again.rule(), again.funding(), again.projects()))
                    .as(text)
                    .isEqualTo(List.of(rule.id(), funding, outcome.projects()));
            if (vote.contest().hasCosts()) {
                checkCopyForPabulib(vote, outcome);
            }
            seen.addAll(List.of(rule, funding, vote.kind(), ElectionFiles.extension(vote.contest())));
        }
        assertThat(seen)
                .containsAll(Rules.all())
                .contains((Object[]) Kind.values())
                .contains("pb", "soi", "toi");
    }

    @Test
    void aPlainCountKeepsItsDefaultsAndSaysThatTheFileNamesOthers() throws IOException {
        String file = counted(vote(new Random(1), Rules.byId("greedy"), Funding.WHOLE))
                .toString();
        Run plain = run(new TallyCommand(), file, "--json", "--exclusive", "none");
        assertThat(plain.out()).contains("\"rule\":\"pf\"", "\"funding\":\"capped\"");
        assertThat(plain.err()).contains("the rule greedy and whole funding", "--rule as-held");
        assertThat(run(new CompareCommand(), file).err()).contains("--funding whole");
        assertThat(run(new TallyCommand(), file, "--rule", "pf", "--funding", "whole")
                        .err())
                .isEmpty();
        assertThat(run(new TallyCommand(), file, "--rule", "as-held", "--funding", "open")
                        .err())
                .contains("counts with whole funding");
    }

    /** It holds the ballots, the rule and points that voters gave here, but no blank ballot and no condition. */
    private void checkCopyForPabulib(Vote vote, Outcome outcome) throws IOException {
        Path file = folder.resolve("pabulib.pb");
        try (Writer out = Files.newBufferedWriter(file)) {
            new PabulibDonation(vote.contest(), outcome, vote.about(), out).write();
        }
        String text = Files.readString(file);
        ElectionFile back = ElectionFiles.read(file);
        Profile ballots = back.contest().profile();
        Profile.Builder withBlanks = Profile.builder(ballots.projects());
        IntStream.range(0, ballots.distinct()).forEach(i -> withBlanks.addTiers(ballots.tiers(i), ballots.copies(i)));
        LongStream.range(0, vote.contest().profile().blank()).forEach(blank -> withBlanks.addTiers(new int[0][], 1));
        assertThat(withBlanks.build()).as(text).isEqualTo(vote.contest().profile());
        assertThat(back.contest().points())
                .as(text)
                .isEqualTo(vote.kind() == Kind.POINTS ? vote.contest().points() : List.of());
        assertThat(back.metadata().get("max_sum_cost")).isEqualTo(vote.kind() == Kind.KNAPSACK ? "9000" : null);
        Run run = run(new TallyCommand(), file.toString(), "--rule", "as-held", "--json");
        assertThat(run.err()).contains("The file that was counted is ballots.pb");
        Outcome again = ResultJson.read(run.out());
        assertThat(List.of(again.rule(), again.funding())).isEqualTo(List.of(outcome.rule(), outcome.funding()));
    }

    private Path counted(Vote vote) throws IOException {
        Path file = folder.resolve("ballots");
        try (OutputStream out = Files.newOutputStream(file)) {
            ElectionFiles.write(vote.contest(), vote.about(), out);
        }
        return file;
    }

    private static Outcome asHeld(Path file) {
        Run run = run(new TallyCommand(), file.toString(), "--rule", "as-held", "--json");
        assertThat(run.err()).isEmpty();
        return ResultJson.read(run.out());
    }

    private static Run run(Object command, String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Run(out.toString(), err.toString());
    }

    private static Vote vote(Random random, Rule rule, Funding funding) {
        boolean two = rule.id().equals("nash-two");
        Kind kind = two ? Kind.RANKING : List.of(Kind.values()).get(random.nextInt(Kind.values().length));
        boolean costs = funding != Funding.OPEN || kind == Kind.KNAPSACK || random.nextBoolean();
        List<String> ids = IDS.subList(0, two ? 2 : random.nextInt(3, IDS.size() + 1));
        boolean minimums = funding == Funding.CAPPED && rule.takesMinimums() && random.nextBoolean();
        List<Candidate> projects = ids.stream()
                .map(id -> new Candidate(
                        id,
                        "Project " + id,
                        costs ? random.nextLong(200_000, 450_000) : null,
                        minimums ? random.nextLong(1, 200_000) : null))
                .toList();

        Profile.Builder profile = Profile.builder(ids.size());
        List<CastAs.Points> cast = new ArrayList<>();
        long[] totals = new long[ids.size()];
        for (int voter = 0; voter < 9; voter++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, ids.size()).boxed().toList());
            Collections.shuffle(order, random);
            int length = two ? 2 : random.nextInt(voter == 0 ? 1 : 0, kind == Kind.CHOOSE_ONE ? 2 : 4);
            Map<Integer, List<Integer>> tiers = new TreeMap<>(Comparator.reverseOrder());
            Map<String, Integer> given = new HashMap<>();
            for (int place = 0; place < length; place++) {
                int worth = switch (kind) {
                    case RANKING -> length - place;
                    case TIES, RECOUNTED_POINTS, POINTS -> random.nextInt(1, 4);
                    case CHOOSE_ONE, APPROVAL, KNAPSACK -> 1;
                };
                tiers.computeIfAbsent(worth, unused -> new ArrayList<>()).add(order.get(place));
                given.put(ids.get(order.get(place)), worth);
                totals[order.get(place)] += worth;
            }
            cast.add(CastAs.Points.of(given, 1));
            profile.addTiers(
                    tiers.values().stream()
                            .map(tier -> tier.stream().mapToInt(i -> i).toArray())
                            .toArray(int[][]::new),
                    1);
        }
        var conditions = new Conditions(
                random.nextInt(3),
                rule.takesAlternatives() && random.nextBoolean() ? List.of(ids.subList(0, 2)) : List.of(),
                costs && funding != Funding.WHOLE && random.nextBoolean() ? 500 : 0);
        boolean points = costs && (kind == Kind.POINTS || kind == Kind.RECOUNTED_POINTS);
        var contest = new Contest(
                projects,
                profile.build(),
                costs || conditions.threshold() == 1 ? new Purse(900_050, 2) : null,
                kind == Kind.CHOOSE_ONE ? 1 : 3,
                conditions,
                points ? LongStream.of(totals).mapToObj(BigDecimal::valueOf).toList() : List.of());
        CastAs castAs = switch (kind) {
            case RANKING, TIES, RECOUNTED_POINTS -> null;
            case CHOOSE_ONE -> new CastAs(VoteType.CHOOSE_ONE, Map.of(), List.of());
            case APPROVAL -> new CastAs(VoteType.APPROVAL, Map.of(), List.of());
            case KNAPSACK -> new CastAs(VoteType.APPROVAL, Map.of("max_sum_cost", "9000.50"), List.of());
            case POINTS -> new CastAs(VoteType.CUMULATIVE, Map.of("max_sum_points", "9"), cast);
        };
        LocalDate day = LocalDate.of(2026, 5, 1);
        String title = "Written by Fairsplit, which counted it with the rule harmonic and open funding";
        List<Candidate> withdrawn = List.of(new Candidate("9", "Gone", null));
        return new Vote(
                kind,
                contest,
                new ElectionMetadata(
                        title,
                        "Poland",
                        "Town",
                        "2026",
                        day,
                        day,
                        "PLN",
                        1,
                        rule.id(),
                        funding.id(),
                        withdrawn,
                        castAs));
    }
}
