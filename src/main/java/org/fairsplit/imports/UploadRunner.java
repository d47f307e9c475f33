package org.fairsplit.imports;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.FormatException;
import org.fairsplit.platform.Background;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;

/** Runs checks and imports in the background. An import is one transaction, so a node that dies leaves nothing of it. */
@ApplicationScoped
class UploadRunner {
    private static final long LARGE_BYTES = 1 << 20;
    private static final Duration WAIT = Duration.ofSeconds(3);
    private static final String COPY_PREFIX = "fairsplit-import-";

    // Large files take turns, which bounds the memory. Small ones have their own threads, so they never wait for those.
    private final ExecutorService large = Executors.newSingleThreadExecutor();
    private final ExecutorService small = Executors.newFixedThreadPool(2);
    private final Set<UploadRun> running = ConcurrentHashMap.newKeySet();

    @Inject
    Uploads uploads;

    @Inject
    Elections elections;

    @Inject
    ProjectImporter projects;

    @Inject
    RollImporter roll;

    @Inject
    PaperImporter paper;

    Importer importer(Subject subject) {
        return switch (subject) {
            case PROJECTS -> projects;
            case VOTERS -> roll;
            case PAPER -> paper;
        };
    }

    /** Waits a moment, so that a short list needs no page of progress. */
    void start(Staff actor, long electionId, long uploadId) {
        var run = new UploadRun(uploads.find(actor, electionId, uploadId).orElseThrow(Refusal::notFound), actor);
        running.add(run);
        var done = CompletableFuture.runAsync(() -> perform(run), run.upload().size() > LARGE_BYTES ? large : small);
        done.copy()
                .exceptionally(failure -> null)
                .completeOnTimeout(null, WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** Progress is saved outside the import's own transaction, so that every node can show it. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void reportProgress() {
        Background.run(
                "Reporting an import’s progress",
                () -> running.forEach(run -> uploads.report(run.upload(), run.progress())));
    }

    /** A node that is killed leaves its working copy behind. */
    @Scheduled(every = "10m")
    void removeOldCopies() throws IOException {
        long hourAgo = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
        try (var copies = Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), COPY_PREFIX + "*")) {
            for (Path copy : copies) {
                if (copy.toFile().lastModified() < hourAgo) {
                    copy.toFile().delete();
                }
            }
        }
    }

    @PreDestroy
    void stop() {
        large.shutdownNow();
        small.shutdownNow();
    }

    private void perform(UploadRun run) {
        try {
            Path file = Files.createTempFile(COPY_PREFIX, null);
            try {
                work(run, file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            // A stop of the server is no error, and the sweep marks what it cut short.
            Background.run("Marking an upload as stopped", () -> {
                Log.error("An upload could not be checked or imported", failure);
                uploads.stopped(run.upload());
            });
        } finally {
            running.remove(run);
        }
    }

    private void work(UploadRun run, Path file) throws IOException {
        Upload upload = run.upload();
        var findings = new Findings(upload.preview());
        try {
            run.report(Message.of("upload.opening"));
            uploads.copy(upload, file);
            Election election = elections.byId(upload.electionId());
            upload.subject().requirePossible(election);
            Runnable read = () -> importer(upload.subject()).read(run, election, file, findings);
            if (upload.importing()) {
                importAllOrNothing(upload, read, findings);
            } else {
                read.run();
            }
        } catch (AmbiguityException doubt) {
            findings.ask(doubt);
        } catch (FormatException fault) {
            findings.problem(fault.problem());
        } catch (Refusal refusal) {
            findings.problem(refusal.reason());
        }
        if (!upload.importing() || !findings.sound()) {
            uploads.checked(upload, findings.preview());
        }
    }

    private void importAllOrNothing(Upload upload, Runnable read, Findings findings) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                read.run();
                if (!findings.sound()) {
                    throw new Unsound();
                }
                uploads.imported(upload, outcome(upload, findings.preview().counts()));
            });
        } catch (Unsound rolledBack) {
            // The findings say why.
        }
    }

    private static Message outcome(Upload upload, Preview.Counts counts) {
        return switch (upload.subject()) {
            case PROJECTS -> Message.of("upload.projectsLoaded", counts.added(), counts.changed(), counts.unchanged());
            case VOTERS -> Message.of("upload.rollLoaded", counts.added(), counts.changed(), counts.unchanged());
            case PAPER -> Message.of("upload.batchSaved", upload.choices().get(Choices.LABEL), counts.added());
        };
    }

    private static final class Unsound extends RuntimeException {}
}
