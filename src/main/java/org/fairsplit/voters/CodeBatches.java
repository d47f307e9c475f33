package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * Printed codes, made and revoked in batches. A batch's codes are derived from a random seed that is handed to the
 * organiser and never stored, so they can be fetched in several forms for a short while, and by nobody afterwards.
 */
@ApplicationScoped
@Transactional
public class CodeBatches {
    private static final int MOST_PER_BATCH = 2_000_000;
    private static final int CHUNK = 10_000;

    public record Batch(long id, String label, String district, int size, Instant createdAt, boolean revoked) {}

    /** Asks for codes that belong to nobody in particular. */
    public record Order(
            @Nullable Integer count,
            @Nullable String district,
            @Nullable String label) {}

    public record Issued(long batchId, String seed) {}

    /** The reference and the name are empty unless the code is for someone on the roll. */
    public record Code(String code, String district, String reference, String name) {}

    @Inject
    VotingCodes codes;

    @Inject
    Roll roll;

    @Inject
    WaySettings waySettings;

    @Inject
    ServerSecret secret;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public List<Batch> of(long electionId) {
        return CodeBatchEntity.<CodeBatchEntity>list("electionId = ?1 order by id", electionId).stream()
                .map(CodeBatchEntity::snapshot)
                .toList();
    }

    public Batch one(long electionId, long batchId) {
        return CodeBatchEntity.in(electionId, batchId).snapshot();
    }

    public Issued issue(Staff actor, long electionId, Form form) {
        return issue(actor, electionId, form, Tokens.random());
    }

    public Issued issue(Staff actor, long electionId, Form form, String seed) {
        var order = new Order(form.sentNumber("count"), form.sent("district"), form.sent("label"));
        return issue(actor, electionId, order, seed, form.validation());
    }

    /** @param seed random, unless the codes decide nothing and may be shown again, as a rehearsal's or the demo's */
    public Issued issue(Staff actor, long electionId, Order order, String seed, Validation validation) {
        Election election = forNewCodes(electionId);
        Ways ways = waySettings.of(election);
        Roll.requireCodesAlone(election, ways);
        int count = validation.within("count", order.count(), 1, MOST_PER_BATCH);
        String district = Roll.checkDistrict(election, order.district(), validation);
        String label = validation.text("label", order.label(), 100);
        validation.requireValid();
        Issued issued = new Issued(newBatch(actor, electionId, label, district, count), seed);
        for (int done = 0; done < count; done += CHUNK) {
            long[] ids = ids(
                    "select nextval(pg_get_serial_sequence('voter', 'id')) from generate_series(1, ?)",
                    Math.min(CHUNK, count - done));
            sql.update("""
                    insert into voter (id, code_hash, election_id, batch_id, district)
                    select id, hash, ?, ?, ? from unnest(?, ?) as made (id, hash)""", electionId, issued.batchId(), district, ids, hashes(electionId, issued, ids));
        }
        roll.requireUnchanged(election, ways);
        return issued;
    }

    /** A code for everyone on the roll who has none and will not be mailed one. */
    public Issued issueForRoll(Staff actor, long electionId) {
        Election election = forNewCodes(electionId);
        long[] waiting = ids(
                "select id from voter where election_id = ? and code_hash is null and not revoked"
                        + (election.admission().byEmail() ? " and email is null" : "") + " order by id",
                electionId);
        if (waiting.length == 0) {
            throw Refusal.because("codes.nobodyWithout");
        }
        Issued issued = new Issued(
                newBatch(actor, electionId, Words.say("codes.rollBatch"), "", waiting.length), Tokens.random());
        for (int done = 0; done < waiting.length; done += CHUNK) {
            long[] ids = Arrays.copyOfRange(waiting, done, Math.min(waiting.length, done + CHUNK));
            sql.update(
                    "update voter v set batch_id = ?, code_hash = hash from unnest(?, ?) as made (id, hash) where v.id = made.id",
                    issued.batchId(),
                    ids,
                    hashes(electionId, issued, ids));
        }
        roll.requireUnchanged(election);
        return issued;
    }

    /** Streams the batch's codes from the given position on. */
    public void forEach(long electionId, Issued issued, int skip, int limit, Consumer<Code> consumer) {
        record Row(long id, String district, String reference, String name) {}
        sql.each(
                Row.class,
                """
                select id, district, coalesce(reference, '') as reference, coalesce(name, '') as name from voter
                where election_id = ? and batch_id = ? and code_hash is not null order by id offset ? limit ?""",
                row -> consumer.accept(new Code(
                        TypedCode.grouped(code(issued, row.id())), row.district(), row.reference(), row.name())),
                electionId,
                issued.batchId(),
                skip,
                limit);
    }

    /** The codes stop working. Ballots that were confirmed stay in the count, as promised. */
    public void revoke(Staff actor, long electionId, long batchId) {
        Election election = roll.holdBeforeClose(electionId);
        CodeBatchEntity batch = CodeBatchEntity.in(electionId, batchId);
        if (batch.revoked) {
            throw Refusal.because("codes.revokedAlready");
        }
        batch.revoked = true;
        CodeBatchEntity.flush();
        // Someone on the roll keeps their place, and can be given a new code.
        sql.update(
                "update voter set code_hash = null, revoked = revoked or name is null where election_id = ? and batch_id = ?",
                electionId,
                batchId);
        roll.requireUnchanged(election);
        audit.record(
                electionId, actor.email(), "codes-revoked", Message.of("auditPeople.codes", batch.label, batch.size));
    }

    private Election forNewCodes(long electionId) {
        Election election = roll.holdBeforeClose(electionId);
        if (!election.admission().takesCodes()) {
            throw Refusal.because("codes.notUsed");
        }
        return election;
    }

    private long newBatch(Staff actor, long electionId, String label, String district, int size) {
        var batch = new CodeBatchEntity();
        batch.electionId = electionId;
        batch.label = label.isEmpty()
                ? Words.say("codes.numberedBatch", CodeBatchEntity.count("electionId", electionId) + 1)
                : label;
        batch.district = district;
        batch.size = size;
        batch.createdAt = sql.now();
        batch.persist();
        audit.record(electionId, actor.email(), "codes-made", Message.of("auditPeople.codes", batch.label, size));
        return batch.id;
    }

    private long[] ids(String query, Object value) {
        LongStream.Builder ids = LongStream.builder();
        sql.each(Long.class, query, ids::add, value);
        return ids.build().toArray();
    }

    private byte[][] hashes(long electionId, Issued issued, long[] voterIds) {
        return Arrays.stream(voterIds)
                .mapToObj(id -> codes.hash(electionId, code(issued, id)))
                .toArray(byte[][]::new);
    }

    private String code(Issued issued, long voterId) {
        return TypedCode.of(secret.hash("printed code", issued.seed(), voterId), VotingCodes.LENGTH);
    }
}
