import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;

/** Times pf, guarantees included. The baseline prints {"seconds": ..., "fairness": ...}. */
public final class CountBenchmark {
    public static void main(String[] args) throws Exception {
        besideBaseline(args[0], args[1], args[2]);
        withMinimums(ElectionFiles.read(Path.of(args[2])).contest());
        double small = madeUp(100_000, 300, 10, 3);
        double large = madeUp(1_000_000, 300, 10, 1);
        print("Ten times the ballots take %.1f times as long", large / small);
        madeUp(100_000, 100, 100, 1);
        manyWholeProjects();
    }

    private static void besideBaseline(String fairsplit, String baselineScript, String file) throws Exception {
        Contest contest = ElectionFiles.read(Path.of(file)).contest();
        String answer = baselineScript.endsWith("conic.R")
                ? conic(baselineScript, contest.profile())
                : run(baselineScript, file);
        double baseline = number(answer, "seconds");
        print("Baseline: %.3f s, fairness %.6f", baseline, number(answer, "fairness"));
        median(40, () -> count(contest));
        double warm = median(21, () -> count(contest));
        double fairness = count(contest).guarantee().fairness();
        print("Warm count: %.4f s, fairness %.6f, %.0f times faster", warm, fairness, baseline / warm);
        double process = median(5, () -> run(fairsplit, "tally", "--json", "--funding", "open", file));
        print("Whole process: %.3f s, %.1f times faster", process, baseline / process);
    }

    /** Hands the conic solver each distinct prefix set once, with the share of voters who give it to each project. */
    private static String conic(String script, Profile profile) throws Exception {
        Map<BitSet, Integer> sets = new HashMap<>();
        Map<String, Long> voters = new LinkedHashMap<>();
        var members = new StringBuilder("set,project\n");
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            var prefix = new BitSet();
            for (int[] tier : profile.tiers(ballot)) {
                Arrays.stream(tier).forEach(project -> prefix.set(project + 1));
                if (sets.putIfAbsent((BitSet) prefix.clone(), sets.size() + 1) == null) {
                    prefix.stream().forEach(project -> members.append(sets.size() + "," + project + "\n"));
                }
                for (int project : tier) {
                    voters.merge(sets.get(prefix) + "," + (project + 1), profile.copies(ballot), Long::sum);
                }
            }
        }
        var support = new StringBuilder("set,project,share\n");
        voters.forEach((pair, count) -> support.append(pair + "," + (double) count / profile.ballots() + "\n"));
        Path first = Files.writeString(Files.createTempFile("members", ".csv"), members);
        Path second = Files.writeString(Files.createTempFile("support", ".csv"), support);
        try {
            return run("Rscript", script, first.toString(), second.toString(), "" + profile.projects());
        } finally {
            Files.delete(first);
            Files.delete(second);
        }
    }

    private static void withMinimums(Contest contest) throws Exception {
        if (!contest.hasCosts()) {
            return;
        }
        Contest half = contest.withMinimumPercent(BigDecimal.valueOf(50));
        median(5, () -> count(contest, Funding.WHOLE));
        double one = median(21, () -> count(contest, Funding.CAPPED));
        double whole = median(7, () -> count(contest, Funding.WHOLE));
        double halves = median(7, () -> count(half, Funding.CAPPED));
        print("One capped count: %.4f s", one);
        print("Whole projects: %.3f s, %.0f times as long (target: at most 60)", whole, whole / one);
        print("Minimums of half the cost: %.3f s, %.0f times as long", halves, halves / one);
    }

    /** The costs are log-normal, and add up to five times the budget. */
    private static void manyWholeProjects() {
        Contest ballots = contest(100_000, 1000, 10);
        Random random = new Random(2);
        List<Candidate> priced = ballots.projects().stream()
                .map(project -> new Candidate(project.id(), "", (long) (5e6 * Math.exp(random.nextGaussian()))))
                .toList();
        var purse = new Purse(priced.stream().mapToLong(Candidate::cost).sum() / 5, 2);
        long start = System.nanoTime();
        long[] lastStep = {start};
        long[] longestWait = {0};
        Progress progress = (rule, step) -> {
            longestWait[0] = Math.max(longestWait[0], System.nanoTime() - lastStep[0]);
            lastStep[0] = System.nanoTime();
        };
        Tally.count(new Contest(priced, ballots.profile(), purse, 10), Rules.byId("pf"), Funding.WHOLE, progress);
        print(
                "100,000 ballots ranking 10 of 1,000 whole projects, 1 GB heap: %.0f s, progress at least every %.1f s",
                (System.nanoTime() - start) / 1e9, longestWait[0] / 1e9);
    }

    private static double madeUp(int ballots, int projects, int length, int runs) throws Exception {
        Contest contest = contest(ballots, projects, length);
        double seconds = median(runs, () -> count(contest));
        print("%,d ballots ranking %d of %d projects, 1 GB heap: %.2f s", ballots, length, projects, seconds);
        return seconds;
    }

    /** Each voter draws projects without replacement, favouring the early ones. */
    private static Contest contest(int ballots, int projects, int length) {
        Random random = new Random(1);
        Profile.Builder profile = Profile.builder(projects);
        for (int ballot = 0; ballot < ballots; ballot++) {
            boolean[] taken = new boolean[projects];
            int[] ranking = new int[length];
            for (int place = 0; place < length; ) {
                double draw = random.nextDouble();
                int project = (int) (projects * draw * draw);
                if (!taken[project]) {
                    taken[project] = true;
                    ranking[place++] = project;
                }
            }
            profile.addRanking(ranking, 1);
        }
        List<Candidate> candidates = IntStream.range(0, projects)
                .mapToObj(a -> new Candidate("p" + a, "", null))
                .toList();
        return new Contest(candidates, profile.build(), null, length);
    }

    private static Outcome count(Contest contest) {
        return count(contest, Funding.OPEN);
    }

    private static Outcome count(Contest contest, Funding funding) {
        return Tally.count(contest, Rules.byId("pf"), funding, Progress.NONE);
    }

    private static double median(int runs, Callable<?> work) throws Exception {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            work.call();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    private static String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed.");
        }
        return output;
    }

    private static double number(String json, String key) {
        Matcher found = Pattern.compile("\"" + key + "\": *([0-9.eE+-]+)").matcher(json);
        if (!found.find()) {
            throw new IllegalStateException("The baseline printed no " + key + ": " + json);
        }
        return Double.parseDouble(found.group(1));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
