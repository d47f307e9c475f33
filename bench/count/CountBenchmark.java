import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;

/** Times pf with open funding, guarantees included. The baseline prints {"seconds": ..., "fairness": ...}. */
public final class CountBenchmark {
    public static void main(String[] args) throws Exception {
        besideBaseline(args[0], args[1], args[2]);
        double small = madeUp(100_000, 300, 10, 3);
        double large = madeUp(1_000_000, 300, 10, 1);
        print("Ten times the ballots take %.1f times as long", large / small);
        madeUp(100_000, 100, 100, 1);
    }

    private static void besideBaseline(String fairsplit, String baselineScript, String file) throws Exception {
        String answer = run(baselineScript, file);
        double baseline = number(answer, "seconds");
        print("Baseline: %.3f s, fairness %.6f", baseline, number(answer, "fairness"));
        Contest contest = ElectionFiles.read(Path.of(file)).contest();
        median(40, () -> count(contest));
        double warm = median(21, () -> count(contest));
        double fairness = count(contest).guarantee().fairness();
        print("Warm count: %.4f s, fairness %.6f, %.0f times faster", warm, fairness, baseline / warm);
        double process = median(5, () -> run(fairsplit, "tally", "--json", "--funding", "open", file));
        print("Whole process: %.3f s, %.1f times faster", process, baseline / process);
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
        return Tally.count(contest, Rules.byId("pf"), Funding.OPEN, Progress.NONE);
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
