package org.fairsplit.election;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.fairsplit.access.Staff;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.SiteLanguages;

/** Reads elections. Each read asks the database for the revision, so no node ever shows a stale one. */
@ApplicationScoped
public class Elections implements SiteLanguages {
    private static final String STAMPS =
            "select id, revision, closes_at <= clock_timestamp() as past_deadline from election ";

    private record Stamp(long id, int revision, boolean pastDeadline) {}

    private final Cache<Stamp, Election> snapshots = Caffeine.newBuilder()
            .maximumWeight(20_000)
            .<Stamp, Election>weigher(
                    (stamp, election) -> 10 + election.projects().size())
            .build();
    private final Cache<String, Election> lastSeen =
            Caffeine.newBuilder().maximumSize(100).build();
    private final Cache<String, Language> languages =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private final Sql sql;

    Elections(Sql sql) {
        this.sql = sql;
    }

    public Election byId(long id) {
        return where("where id = ?", id).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    /** By its public address. A draft has none yet. */
    public Election bySlug(String slug) {
        if (!slug.matches("[a-z0-9-]+")) {
            throw Refusal.notFound();
        }
        Election election = where("where slug = ? and state <> 'DRAFT'", slug).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
        lastSeen.put(slug, election);
        languages.put(slug, election.language());
        return election;
    }

    /** As last read, which for an election's own page was in the same request. */
    @Override
    public Optional<Language> ofPage(String path) {
        return path.startsWith("/e/")
                ? Optional.ofNullable(languages.getIfPresent(path.split("/", -1)[2]))
                : Optional.empty();
    }

    /** Skips the database, so the election may be stale. Only casting uses it, because the cast checks the revision. */
    public Election lastSeen(String slug) {
        Election election = lastSeen.getIfPresent(slug);
        return election != null && election.accepting() ? election : bySlug(slug);
    }

    /** The real votes that the public can see, latest first. One that takes anyone with its link is unlisted. */
    public List<Election> listed() {
        return where(
                "where kind = 'VOTE' and state <> 'DRAFT' and identification <> 'LINK' order by state <> 'OPEN', closes_at desc");
    }

    public List<Election> of(Staff staff) {
        return where("""
                where kind <> 'REHEARSAL' and (? or id in (select election_id from election_role where account_id = ?))
                order by id desc""", staff.administers(), staff.id());
    }

    public Optional<Election> rehearsalOf(long id) {
        return where("where rehearsal_of = ?", id).stream().findFirst();
    }

    /** Sealed, with all paper entered, and not yet counted. */
    public List<Election> readyToCount() {
        return where("where state = 'CLOSED' and (paper_complete or not takes_paper) order by id");
    }

    /** Keeps every change to the election out until the transaction ends, and lets casting go on. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Election hold(long id) {
        Lock.ELECTION.share(sql, id);
        return byId(id);
    }

    /** Keeps every other change, and every cast, out until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Election holdAlone(long id) {
        Lock.ELECTION.hold(sql, id);
        return byId(id);
    }

    /** As {@link #hold}, for what is refused once voting is over: it then takes no lock, so it never waits for the seal. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Election holdUntilClose(long id) {
        return unlessOver(id, this::hold);
    }

    /** As {@link #holdAlone}, and without a lock once voting is over. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Election holdAloneUntilClose(long id) {
        return unlessOver(id, this::holdAlone);
    }

    /** As {@link #forChange}, for a change that would be refused after the seal, and so does not wait for it. */
    @Transactional(Transactional.TxType.MANDATORY)
    ElectionEntity forChangeUntilClose(long id) {
        if (sql.exists("select from election where id = ? and state = 'OPEN' and closes_at <= clock_timestamp()", id)) {
            throw Refusal.because("lifecycle.closed");
        }
        return forChange(id);
    }

    /** Every change starts here. It waits for the casts in flight, and makes the revision rise. */
    @Transactional(Transactional.TxType.MANDATORY)
    ElectionEntity forChange(long id) {
        Lock.ELECTION.hold(sql, id);
        // Whatever was loaded before the lock may be out of date.
        ElectionEntity.flush();
        ElectionEntity.getEntityManager().clear();
        ElectionEntity election = entity(id);
        election.revision++;
        return election;
    }

    private Election unlessOver(long id, LongFunction<Election> hold) {
        if (sql.exists("select from election where id = ? and closes_at > clock_timestamp()", id)) {
            return hold.apply(id);
        }
        Election seen = byId(id);
        return seen.beforeClose() ? hold.apply(id) : seen;
    }

    private List<Election> where(String condition, Object... values) {
        // A transaction sees its own changes, which may yet be rolled back, so it neither reads the cache nor fills it.
        boolean inTransaction = QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE;
        if (inTransaction) {
            ElectionEntity.flush();
        }
        return sql.all(Stamp.class, STAMPS + condition, values).stream()
                .map(stamp -> inTransaction
                        ? load(stamp)
                        : snapshots.get(
                                stamp,
                                unused -> QuarkusTransaction.requiringNew().call(() -> load(stamp))))
                .toList();
    }

    private static Election load(Stamp stamp) {
        ElectionEntity election = entity(stamp.id());
        if (election.revision < stamp.revision()) {
            ElectionEntity.getEntityManager().clear();
            election = entity(stamp.id());
        }
        return election.snapshot(stamp.pastDeadline());
    }

    private static ElectionEntity entity(long id) {
        return ElectionEntity.<ElectionEntity>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }
}
