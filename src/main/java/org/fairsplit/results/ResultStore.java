package org.fairsplit.results;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.time.Instant;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Version;
import org.fairsplit.web.Refusal;

/** The tables of results. Rows are written once, and the database refuses to change them. */
@ApplicationScoped
class ResultStore {
    private static final int PART_BYTES = 256 << 10;

    private record Row(
            String json,
            long ballots,
            long blankBallots,
            String ballotsFile,
            String ballotsSha256,
            String version,
            Instant countedAt) {}

    @Inject
    Sql sql;

    boolean has(long budgetId) {
        return sql.exists("select from result where budget_id = ?", budgetId);
    }

    Optional<StoredResult> find(long budgetId) {
        return sql.one(Row.class, """
                select json, ballots, blank_ballots, ballots_file, ballots_sha256, version, counted_at
                from result where budget_id = ?""", budgetId)
                .map(row -> new StoredResult(
                        row.ballots() == 0 ? null : ResultJson.read(row.json()),
                        row.blankBallots(),
                        row.json(),
                        row.ballotsFile(),
                        row.ballotsSha256(),
                        row.version(),
                        row.countedAt()));
    }

    /** If two nodes save a result for one budget, the first is kept. */
    @Transactional
    void save(long budgetId, BudgetCount.Counted counted) {
        int saved = sql.update(
                """
                insert into result (budget_id, ballots, blank_ballots, json, ballots_file, ballots_sha256, version)
                values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                budgetId,
                counted.ballots(),
                counted.blankBallots(),
                counted.json(),
                counted.ballotsFile(),
                counted.ballotsSha256(),
                Version.current());
        if (saved > 0) {
            counted.gzippedFiles().forEach((name, content) -> saveFile(budgetId, name, content));
        }
    }

    String ballotsFile(long budgetId) {
        return sql.one(String.class, "select ballots_file from result where budget_id = ?", budgetId)
                .orElseThrow(Refusal::notFound);
    }

    Optional<String> comparison(long budgetId) {
        return sql.one(String.class, "select json from result_comparison where budget_id = ?", budgetId);
    }

    void saveComparison(long budgetId, String json) {
        sql.update(
                "insert into result_comparison (budget_id, json) values (?, ?) on conflict do nothing", budgetId, json);
    }

    /** Fetches a part at a time, so a slow reader holds neither a connection nor the whole file. */
    void copyFile(long budgetId, String name, OutputStream out) throws IOException {
        int count =
                (int) sql.number("select count(*) from result_file where budget_id = ? and name = ?", budgetId, name);
        List<InputStream> parts = new AbstractList<>() {
            @Override
            public int size() {
                return count;
            }

            @Override
            public InputStream get(int part) {
                return new ByteArrayInputStream(sql.one(
                                byte[].class,
                                "select content from result_file where budget_id = ? and name = ? and part = ?",
                                budgetId,
                                name,
                                part)
                        .orElseThrow(Refusal::notFound));
            }
        };
        try (InputStream file = new GZIPInputStream(new SequenceInputStream(Collections.enumeration(parts)), 1 << 16)) {
            file.transferTo(out);
        }
    }

    private void saveFile(long budgetId, String name, byte[] gzipped) {
        for (int part = 0, from = 0; from < gzipped.length; part++, from += PART_BYTES) {
            sql.update(
                    "insert into result_file (budget_id, name, part, content) values (?, ?, ?, ?)",
                    budgetId,
                    name,
                    part,
                    Arrays.copyOfRange(gzipped, from, Math.min(gzipped.length, from + PART_BYTES)));
        }
    }
}
