package org.fairsplit.cli.count;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a result against its ballots. */
@Command(
        name = "verify",
        description = "Check a result against its ballots, and repeat its public draw.",
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:The result holds.", "1:It does not; the faults are listed.", "2:A file cannot be read."})
public final class VerifyCommand implements Callable<Integer> {
    private static final int DOES_NOT_HOLD = 1;
    private static final int MOST_FAULTS_SHOWN = 30;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "BALLOTS",
            description = "The published ballots, or any file that tally reads.")
    private String ballots;

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description = "The published result, or the output of tally --json.")
    private String result;

    @Option(
            names = "--seed",
            paramLabel = "TEXT",
            description = "Also draw one winner with this seed, taking the result's shares as the chances.")
    private @Nullable String seed;

    @Mixin
    private ConditionOptions conditions;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine());
        List<ResultFile.Stated> results = new ArrayList<>();
        if (!terminal.attempt(result, () -> results.addAll(ResultFile.read(Path.of(result), Path.of(ballots))))) {
            return Terminal.BAD_INPUT;
        }
        List<Boolean> verdicts = new ArrayList<>();
        boolean read = terminal.attempt(ballots, () -> {
            conditions.check();
            ElectionFile file = terminal.read(ballots, input);
            results.forEach(stated -> verdicts.add(verify(file, stated, terminal)));
        });
        if (!read) {
            return Terminal.BAD_INPUT;
        }
        return verdicts.contains(false) ? DOES_NOT_HOLD : 0;
    }

    private boolean verify(ElectionFile file, ResultFile.Stated stated, Terminal terminal) {
        List<String> faults = new ArrayList<>();
        String statedHash = stated.provenance().ballotsSha256();
        if (statedHash != null) {
            String hash = sha256(Path.of(ballots));
            if (!hash.equalsIgnoreCase(statedHash)) {
                faults.add("The result is for ballots with the SHA-256 " + statedHash + ", and this file's is " + hash
                        + ".");
            }
        }
        Outcome outcome = stated.outcome();
        // A published result must meet the conditions in its published ballots, and cannot bring its own.
        Contest contest =
                statedHash == null ? conditions.applyTo(file, outcome) : conditions.applyTo(file, outcome.funding());
        faults.addAll(Verifier.faults(contest, outcome, terminal.progress(ballots)));
        if (faults.isEmpty()) {
            terminal.print("The result holds: " + outcome.rule() + " with "
                    + outcome.funding().id() + " funding, on " + Figures.count(outcome.ballots(), "ballot") + ".");
            terminal.print("The split is the one that the rule defines, and every stated figure follows from it.");
            ConditionsReport.of(outcome).forEach(terminal::print);
            if (!outcome.explanation().steps().isEmpty()) {
                terminal.print(
                        "The last count's certificate holds. The steps before it were replayed with the solver.");
            }
            if (Verifier.scoredByPlaces(contest, outcome)) {
                terminal.print(
                        "It scores these points ballots by their places, as release 1.0.0 did. A new count adds up the points.");
            }
            if (statedHash != null) {
                terminal.print("The ballot file has the SHA-256 that the result states.");
            }
            if (seed != null) {
                draw(outcome, seed, terminal);
            }
            return true;
        }
        terminal.print("The result does not hold:");
        faults.stream().limit(MOST_FAULTS_SHOWN).forEach(fault -> terminal.print("- " + fault));
        if (faults.size() > MOST_FAULTS_SHOWN) {
            terminal.print("- and " + (faults.size() - MOST_FAULTS_SHOWN) + " more.");
        }
        return false;
    }

    private void draw(Outcome outcome, String text, Terminal terminal) {
        PublicDraw draw = PublicDraw.of(outcome, sha256(Path.of(ballots)), text);
        terminal.print("With the seed " + FormatException.quote(text) + " the draw's digest is " + draw.digest()
                + ", which gives the point " + draw.point() + ".");
        terminal.print(Optional.ofNullable(draw.winner())
                .flatMap(outcome::project)
                .map(winner -> "The winner is " + ComparisonReport.label(winner) + ", whose chance was "
                        + Figures.percent(winner.share()) + ".")
                .orElse("No project has a chance, so there is no winner."));
    }

    private static String sha256(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                DigestInputStream digesting = new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
            digesting.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new FormatException(Message.verbatim("The file's SHA-256 could not be taken: " + e.getMessage()), e);
        }
    }
}
