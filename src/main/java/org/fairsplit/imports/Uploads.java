package org.fairsplit.imports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairsplit.access.Staff;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Erasure;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Keeps uploads in the database, for their uploader alone and no longer than they are needed. An upload is no entity:
 * requests, its run and the timers of any node race for it, and each change is one statement that says who may make it.
 */
@ApplicationScoped
class Uploads {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int MOST_WAITING = 10;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String RUNNING = "state in ('CHECKING', 'IMPORTING')";
    private static final String OWN = """
            select id, election_id, coalesce(budget_id, 0) as budget_id, subject, file_name, size, state, run, choices, preview,
                message, percent
            from upload where account_id = ? and election_id = ?\s""";

    private record Row(
            long id,
            long electionId,
            long budgetId,
            Subject subject,
            String fileName,
            long size,
            Upload.Stage state,
            int run,
            String choices,
            @Nullable String preview,
            Message message,
            @Nullable Integer percent) {
        Upload upload() {
            try {
                return new Upload(
                        id,
                        electionId,
                        budgetId,
                        subject,
                        fileName,
                        size,
                        state,
                        run,
                        JSON.readValue(choices, Choices.class),
                        preview == null ? null : JSON.readValue(preview, Preview.class),
                        Words.say(message),
                        percent);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Inject
    Elections elections;

    @Inject
    Sql sql;

    /** Stores the file in the state CHECKING. The caller starts that check. */
    @Transactional
    long store(Staff uploader, Subject subject, long electionId, long budgetId, String fileName, InputStream content)
            throws IOException {
        String label = fileName.replaceFirst("\\.\\w{1,5}$", "");
        long id = sql.number(
                """
                insert into upload (election_id, budget_id, account_id, subject, file_name, size, state, choices)
                values (?, nullif(?, 0), ?, ?, ?, 0, 'CHECKING', ?) returning id""",
                electionId,
                budgetId,
                uploader.id(),
                subject,
                fileName,
                json(new Choices(Map.of(Choices.LABEL, label.length() > 100 ? "" : label))));
        long size = 0;
        for (byte[] chunk = content.readNBytes(CHUNK_BYTES);
                chunk.length > 0;
                chunk = content.readNBytes(CHUNK_BYTES)) {
            sql.update(
                    "insert into upload_chunk (upload_id, position, content) values (?, ?, ?)",
                    id,
                    (int) (size / CHUNK_BYTES),
                    chunk);
            size += chunk.length;
        }
        sql.update("update upload set size = ?, touched_at = clock_timestamp() where id = ?", size, id);
        // The election is locked until the commit, so this cannot slip in just after its uploads were deleted.
        subject.requirePossible(elections.hold(electionId));
        sql.update(
                "delete from upload where id in (select id from upload where account_id = ? and not " + RUNNING
                        + " order by id desc offset ?)",
                uploader.id(),
                MOST_WAITING);
        return id;
    }

    Optional<Upload> find(Staff uploader, long electionId, long id) {
        return sql.one(Row.class, OWN + "and id = ?", uploader.id(), electionId, id)
                .map(Row::upload);
    }

    /** For someone who left the page and comes back. */
    List<Upload> waiting(Staff uploader, Subject subject, long electionId, long budgetId) {
        return sql
                .all(
                        Row.class,
                        OWN + "and subject = ? and coalesce(budget_id, 0) = ? and state <> 'IMPORTED' order by id desc",
                        uploader.id(),
                        electionId,
                        subject,
                        budgetId)
                .stream()
                .map(Row::upload)
                .toList();
    }

    /** Fails if the upload is deleted meanwhile, since a part of it would be read as a whole, shorter file. */
    void copy(Upload upload, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int position = 0; (long) position * CHUNK_BYTES < upload.size(); position++) {
                out.write(sql.one(
                                byte[].class,
                                "select content from upload_chunk where upload_id = ? and position = ?",
                                upload.id(),
                                position)
                        .orElseThrow(Refusal::notFound));
            }
        }
    }

    /** False if another request got there first, as with a double click. */
    boolean begin(Upload upload, Upload.Stage stage, Choices choices) {
        return 1 == sql.update("""
                update upload set state = ?, choices = ?, run = run + 1, message = '', percent = null, touched_at = clock_timestamp()
                where id = ? and run = ? and state in ('CHECKED', 'STOPPED')""", stage, json(choices), upload.id(), upload.run());
    }

    void report(Upload upload, UploadRun.Progress progress) {
        change(upload, "message = ?, percent = ?", progress.doing(), progress.percent());
    }

    void checked(Upload upload, Preview preview) {
        change(upload, "state = 'CHECKED', preview = ?", json(preview));
    }

    void stopped(Upload upload) {
        change(upload, "state = 'STOPPED'");
    }

    /** Runs in the import's transaction, and rolls it back if the upload was meanwhile discarded or marked as stopped. */
    @Transactional(Transactional.TxType.MANDATORY)
    void imported(Upload upload, Message outcome) {
        if (!change(
                upload,
                "state = 'IMPORTED', message = ?, preview = null, choices = ?, file_name = ''",
                outcome,
                json(new Choices(Map.of())))) {
            throw Refusal.notFound();
        }
        sql.update("delete from upload_chunk where upload_id = ?", upload.id());
    }

    /** False if it has been imported. */
    boolean discard(Upload upload) {
        return sql.update("delete from upload where id = ? and state <> 'IMPORTED'", upload.id()) == 1;
    }

    /** Marks as stopped the runs whose node has not reported for 30 seconds, and deletes uploads after an hour. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        Background.run("Clearing old uploads", () -> {
            sql.update("update upload set state = 'STOPPED' where " + RUNNING
                    + " and touched_at < now() - interval '30 seconds'");
            sql.update("delete from upload where touched_at < now() - interval '1 hour'");
        });
    }

    void erased(@Observes Erasure.Erased erased) {
        deleteAll(erased.electionId());
    }

    void paperJoinsBox(@Observes ElectionEvent.PaperComplete complete) {
        deleteAll(complete.election().id());
    }

    void abandoned(@Observes ElectionEvent.Abandoned abandoned) {
        deleteAll(abandoned.election().id());
    }

    private void deleteAll(long electionId) {
        sql.update("delete from upload where election_id = ?", electionId);
    }

    private boolean change(Upload upload, String assignments, @Nullable Object... values) {
        List<@Nullable Object> bound = new ArrayList<>(Arrays.asList(values));
        bound.add(upload.id());
        bound.add(upload.run());
        return 1
                == sql.update(
                        "update upload set touched_at = clock_timestamp(), " + assignments
                                + " where id = ? and run = ? and " + RUNNING,
                        bound.toArray());
    }

    private static String json(Record value) {
        return JSON.valueToTree(value).toString();
    }
}
