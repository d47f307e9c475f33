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
import java.util.concurrent.Callable;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a result against its ballots. */
@Command(
        name = "verify",
        description = "Check a result against its ballots, without the solver.",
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
            Contest contest = terminal.read(ballots, input).contest();
            results.forEach(stated -> verdicts.add(verify(contest, stated, terminal)));
        });
        if (!read) {
            return Terminal.BAD_INPUT;
        }
        return verdicts.contains(false) ? DOES_NOT_HOLD : 0;
    }

    private boolean verify(Contest contest, ResultFile.Stated stated, Terminal terminal) {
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
        faults.addAll(Verifier.faults(contest, outcome));
        if (faults.isEmpty()) {
            terminal.print("The result holds: " + outcome.rule() + " with "
                    + outcome.funding().id() + " funding, on " + Figures.count(outcome.ballots(), "ballot") + ".");
            terminal.print("The split is the one that the rule defines, and every stated figure follows from it.");
            if (statedHash != null) {
                terminal.print("The ballot file has the SHA-256 that the result states.");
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

    private static String sha256(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                DigestInputStream digesting = new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
            digesting.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new FormatException("The file's SHA-256 could not be taken: " + e.getMessage(), e);
        }
    }
}
