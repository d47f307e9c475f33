package org.fairsplit.results.recount;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.access.Staff;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Keeps a recount's files in the database while they are checked, for their uploader alone and for an hour at most. */
@ApplicationScoped
class RecountDrafts {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int MOST_WAITING = 5;
    private static final int MOST_FIELDS = 100;
    private static final int LONGEST_VALUE = 20_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * @param projectsName empty without a list of projects
     * @param touchedAt tells this state of the draft from a later one
     */
    record Draft(long id, String fileName, String projectsName, Map<String, String> choices, String touchedAt) {
        String path() {
            return "/staff/recounts/" + id;
        }
    }

    /** Working copies, which closing deletes. */
    record Copies(Path ballots, @Nullable Path projects) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(ballots);
            if (projects != null) {
                Files.deleteIfExists(projects);
            }
        }
    }

    private record Stored(String fileName, String projectsName, String choices, String touchedAt) {}

    private enum Part {
        BALLOTS,
        PROJECTS
    }

    @Inject
    Sql sql;

    @Transactional
    Draft store(Staff uploader, Form.Upload ballots, Form form) throws IOException {
        long id = sql.number(
                "insert into recount_draft (account_id, file_name, projects_name, choices) values (?, ?, '', '{}') returning id",
                uploader.id(),
                ballots.name());
        write(id, Part.BALLOTS, ballots.file());
        sql.update(
                "delete from recount_draft where id in (select id from recount_draft where account_id = ? order by id desc offset ?)",
                uploader.id(),
                MOST_WAITING);
        update(find(uploader, id), form);
        return find(uploader, id);
    }

    /** Saves the form's fields, and its list of projects if it brings or removes one. */
    @Transactional
    void update(Draft draft, Form form) throws IOException {
        Map<String, String> choices = form.entries().stream()
                .filter(entry ->
                        !entry.field().startsWith("csrf") && !entry.field().equals("removeProjects"))
                .limit(MOST_FIELDS)
                .collect(Collectors.toMap(
                        Form.Entry::field,
                        entry -> entry.value()
                                .substring(0, Math.min(entry.value().length(), LONGEST_VALUE))));
        Form.Upload projects = form.upload("projects").orElse(null);
        boolean replaced = projects != null || form.checked("removeProjects");
        String name = projects != null ? projects.name() : replaced ? "" : draft.projectsName();
        if (sql.update(
                        "update recount_draft set choices = ?, projects_name = ?, touched_at = clock_timestamp() where id = ?",
                        JSON.writeValueAsString(choices),
                        name,
                        draft.id())
                == 0) {
            throw gone();
        }
        if (replaced) {
            sql.update("delete from recount_draft_chunk where draft_id = ? and part = ?", draft.id(), Part.PROJECTS);
        }
        if (projects != null) {
            write(draft.id(), Part.PROJECTS, projects.file());
        }
    }

    Draft find(Staff uploader, long id) {
        return sql.one(
                        Stored.class,
                        "select file_name, projects_name, choices, extract(epoch from touched_at)::text as touched_at from recount_draft where id = ? and account_id = ?",
                        id,
                        uploader.id())
                .map(row -> new Draft(id, row.fileName(), row.projectsName(), choices(row.choices()), row.touchedAt()))
                .orElseThrow(RecountDrafts::gone);
    }

    /** The draft is locked meanwhile, since a part of a file would be read as a whole, shorter one. */
    @Transactional
    Copies copy(Draft draft) throws IOException {
        if (!sql.exists("select from recount_draft where id = ? for share", draft.id())) {
            throw gone();
        }
        return new Copies(
                read(draft, Part.BALLOTS), draft.projectsName().isEmpty() ? null : read(draft, Part.PROJECTS));
    }

    /** In the transaction that makes the recount, so a double click makes one, and only of the files that were read. */
    void take(Draft draft) {
        String touchedAt = sql.one(
                        String.class,
                        "delete from recount_draft where id = ? returning extract(epoch from touched_at)::text",
                        draft.id())
                .orElseThrow(RecountDrafts::gone);
        if (!touchedAt.equals(draft.touchedAt())) {
            throw Refusal.because("recounting.changedMeanwhile");
        }
    }

    void delete(Draft draft) {
        if (sql.update("delete from recount_draft where id = ?", draft.id()) == 0) {
            throw gone();
        }
    }

    @Scheduled(every = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        Background.run(
                "Clearing old files of ballots",
                () -> sql.update("delete from recount_draft where touched_at < now() - interval '1 hour'"));
    }

    private void write(long id, Part part, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int position = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                sql.update(
                        "insert into recount_draft_chunk (draft_id, part, position, content) values (?, ?, ?, ?)",
                        id,
                        part,
                        position++,
                        chunk);
            }
        }
    }

    /** Named like an import's copies, which are cleared if a node is killed. */
    private Path read(Draft draft, Part part) throws IOException {
        Path file = Files.createTempFile("fairsplit-import-", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int position = 0; ; position++) {
                Optional<byte[]> chunk = sql.one(
                        byte[].class,
                        "select content from recount_draft_chunk where draft_id = ? and part = ? and position = ?",
                        draft.id(),
                        part,
                        position);
                if (chunk.isEmpty()) {
                    return file;
                }
                out.write(chunk.get());
            }
        }
    }

    private static Map<String, String> choices(String json) {
        try {
            return JSON.readValue(json, new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Refusal gone() {
        return new Refusal(404, Message.of("recounting.gone"));
    }
}
