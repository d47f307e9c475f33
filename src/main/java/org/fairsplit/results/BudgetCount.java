package org.fairsplit.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.result.ComparisonJson;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Version;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Tally;
import org.fairsplit.tally.Verifier;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Counts one budget from its public file of ballots, so that the result is what anyone gets from the download. */
@ApplicationScoped
class BudgetCount {
    /** All that is stored of a count. */
    record Counted(
            long ballots,
            long blankBallots,
            String json,
            String ballotsFile,
            String ballotsSha256,
            Map<String, byte[]> gzippedFiles) {}

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface FileWork<T> {
        T on(Path file) throws IOException;
    }

    /** A summary of the written file. The ballots themselves are let go, so that they are in memory only once. */
    private record Written(
            String name,
            String sha256,
            int fingerprint,
            long blank,
            @Nullable String emptyResult) {}

    @Inject
    SealedBox box;

    @Inject
    ResultStore store;

    Counted count(Election election, Budget budget, CountMonitor monitor) {
        return withFile(file -> {
            monitor.report(Message.of("counting.writingBallots"));
            Written written = write(election, budget, file);
            Map<String, byte[]> files = new HashMap<>();
            files.put(written.name(), gzip(out -> Files.copy(file, out)));
            if (!election.recount()) {
                files.put(Results.RECEIPTS, gzip(out -> writeReceipts(budget, out)));
            }
            if (written.emptyResult() != null) {
                return new Counted(0, written.blank(), written.emptyResult(), written.name(), written.sha256(), files);
            }
            monitor.report(Message.of("counting.readingBallots"));
            Contest contest = read(file, monitor);
            if (fingerprint(contest) != written.fingerprint()) {
                throw new CountException(CountException.Kind.NOT_CERTIFIED, Message.of("counting.fileDiffers"));
            }
            monitor.report(Message.of("counting.counting"));
            String json = ResultJson.write(
                    Tally.count(contest, budget.rule(), budget.terms().funding(), monitor),
                    Provenance.published(written.sha256(), Version.current()));
            monitor.report(Message.of("counting.verifying"));
            List<String> faults =
                    Verifier.faults(contest, ResultJson.read(json), (rule, step) -> monitor.giveWayIfNeeded());
            if (!faults.isEmpty()) {
                throw new CountException(
                        CountException.Kind.NOT_CERTIFIED, Message.of("counting.unverified", String.join(" ", faults)));
            }
            return new Counted(
                    contest.profile().ballots(), written.blank(), json, written.name(), written.sha256(), files);
        });
    }

    /** Every rule on the stored file of ballots, as JSON. */
    String compare(Budget budget, CountMonitor monitor) {
        StoredResult result = store.find(budget.id()).orElseThrow(Refusal::notFound);
        Contest contest = withFile(file -> {
            try (OutputStream out = Files.newOutputStream(file)) {
                store.copyFile(budget.id(), result.ballotsFile(), out);
            }
            return read(file, monitor);
        });
        return ComparisonJson.write(
                Comparison.of(contest, budget.terms().funding(), monitor),
                Provenance.published(result.ballotsSha256(), Version.current()));
    }

    private Written write(Election election, Budget budget, Path file) throws IOException {
        Contest contest = box.contest(election, budget);
        MessageDigest digest = sha256();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            ElectionFiles.write(contest, metadata(election, budget, ""), out);
        }
        String sha256 = HexFormat.of().formatHex(digest.digest());
        return new Written(
                "ballots." + ElectionFiles.extension(contest),
                sha256,
                fingerprint(contest),
                contest.profile().blank(),
                contest.profile().ballots() > 0
                        ? null
                        : ResultJson.writeWithoutBallots(
                                contest,
                                budget.terms().rule(),
                                budget.terms().funding(),
                                Provenance.published(sha256, Version.current())));
    }

    private void writeReceipts(Budget budget, OutputStream out) {
        box.forEachReceipt(budget.id(), receipt -> {
            try {
                out.write((receipt + "\n").getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Contest read(Path file, CountMonitor monitor) {
        return ElectionFiles.read(file, ReadOptions.DEFAULTS.withProgress(fraction -> monitor.giveWayIfNeeded()))
                .contest();
    }

    /** A hash of all that a count depends on. It guards against a fault in writing or reading, not against a forger. */
    private static int fingerprint(Contest contest) {
        return Objects.hash(
                contest.profile(),
                contest.purse(),
                contest.longestBallot(),
                contest.conditions(),
                contest.points(),
                contest.projects().stream().map(Candidate::minimum).toList(),
                contest.projects().stream().map(Candidate::id).toList(),
                contest.projects().stream().map(Candidate::cost).toList());
    }

    ElectionMetadata metadata(Election election, Budget budget, String country) {
        LocalDate end = LocalDate.ofInstant(election.terms().closesAt(), election.zone());
        String currency = election.denomination().currency();
        return new ElectionMetadata(
                election.title().main()
                        + (election.severalBudgets() ? ": " + budget.name().main() : ""),
                country,
                election.organiser(),
                Integer.toString(end.getYear()),
                LocalDate.ofInstant(election.terms().opensAt(), election.zone()),
                end,
                currency.isEmpty() ? null : currency,
                budget.ballot().metered() ? 1 : budget.terms().minRanks(),
                budget.terms().rule(),
                budget.terms().funding().id(),
                budget.withdrawn().stream()
                        .map(project -> new Candidate(
                                project.reference(), project.name().main(), null))
                        .toList(),
                box.castAs(election, budget));
    }

    private static byte[] gzip(Content content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(bytes, 1 << 16), 1 << 16)) {
            content.writeTo(out);
        }
        return bytes.toByteArray();
    }

    private static <T> T withFile(FileWork<T> work) {
        try {
            Path file = Files.createTempFile("fairsplit-ballots", null);
            try {
                return work.on(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
