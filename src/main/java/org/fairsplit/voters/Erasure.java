package org.fairsplit.voters;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Refusal;

/** Erases voters' personal data after the vote. Ballots, receipts and results hold none, and stay. */
@ApplicationScoped
public class Erasure {
    /** Fired inside the transaction, for features that hold personal data of their own. */
    public record Erased(long electionId) {}

    @Inject
    Event<Erased> erased;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    Sql sql;

    public static boolean possible(Election election) {
        return election.erasedAt() == null && (election.state().sealed() || election.state() == State.CANCELLED);
    }

    @Transactional
    public void erase(String actor, long electionId) {
        if (!possible(elections.holdAlone(electionId))) {
            throw Refusal.because("voter.erasedOnce");
        }
        sql.update("""
                with erased as (delete from voter where election_id = ? returning district, revoked)
                insert into erased_roll (election_id, district, voters)
                select ?, district, count(*) from erased where not revoked group by district""", electionId, electionId);
        erased.fire(new Erased(electionId));
        setup.markErased(actor, electionId);
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void eraseDue() {
        Background.run("Erasing voters' data", () -> sql.all(Long.class, """
                select id from election where erased_at is null and state in ('CLOSED', 'COUNTED', 'PUBLISHED', 'CANCELLED')
                and closes_at + make_interval(days => erase_after_days) <= now()""").forEach(id -> erase(Audit.SYSTEM, id)));
    }
}
