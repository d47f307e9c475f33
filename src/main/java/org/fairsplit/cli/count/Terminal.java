package org.fairsplit.cli.count;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Results go to standard output; errors, warnings and progress go to standard error. */
final class Terminal {
    static final int BAD_INPUT = 2;

    private static final long QUIET_NANOS = 3_000_000_000L;

    private final PrintWriter out;
    private final PrintWriter err;
    private long lastHeard = System.nanoTime();
    private boolean reported;

    Terminal(CommandLine command) {
        this.out = command.getOut();
        this.err = command.getErr();
    }

    static double secondsSince(long start) {
        return Math.round((System.nanoTime() - start) / 1e5) / 1e4;
    }

    /** Names come from files, and must not steer the terminal. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
        return shown.toString();
    }

    /** Goes on after a bad file, and returns the exit status. */
    int forEach(List<String> files, Consumer<String> work) {
        boolean allWell = true;
        for (String file : files) {
            lastHeard = System.nanoTime();
            allWell &= attempt(file, () -> work.accept(file));
        }
        if (out.checkError()) {
            say(null, "The output could not be written.");
            return BAD_INPUT;
        }
        return allWell ? 0 : BAD_INPUT;
    }

    /** Returns false, having said why, if the work is refused. */
    boolean attempt(@Nullable String file, Runnable work) {
        try {
            work.run();
            return true;
        } catch (FormatException problem) {
            say(file, InputOptions.explain(problem));
        } catch (CountException | InvalidPathException | UncheckedIOException problem) {
            say(file, String.valueOf(problem.getMessage()));
        } catch (OutOfMemoryError problem) {
            say(file, "There is not enough memory for this file. Allow more, for example with JAVA_OPTS=-Xmx4g.");
        }
        return false;
    }

    ElectionFile read(String file, InputOptions input) {
        ReadOptions options = input.toReadOptions().withProgress(part -> {
            if (quietForLong()) {
                say(file, "reading, " + Math.round(100 * part) + "%");
            }
        });
        ElectionFile election = ElectionFiles.read(Path.of(file), options);
        election.warnings().forEach(warning -> say(file, "warning: " + warning));
        return election;
    }

    Progress progress(String file) {
        return (rule, step) -> {
            if (quietForLong()) {
                say(file, "counting by " + rule + ", step " + step);
            }
        };
    }

    void print(String line) {
        out.println(printable(line));
        out.flush();
    }

    void printJson(String json) {
        out.println(json);
        out.flush();
    }

    void printReport(String file, ElectionFile election, List<String> lines) {
        if (reported) {
            print("");
        }
        reported = true;
        print(election.title().isEmpty() ? file : election.title() + " (" + file + ")");
        election.withdrawn().forEach(project -> print("Withdrawn: " + project.id() + " " + project.name()));
        lines.forEach(this::print);
    }

    private boolean quietForLong() {
        return System.nanoTime() - lastHeard > QUIET_NANOS;
    }

    void say(@Nullable String file, String message) {
        lastHeard = System.nanoTime();
        message.lines().forEach(line -> err.println(printable(file == null ? line : file + ": " + line)));
        err.flush();
    }
}
