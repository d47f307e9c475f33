package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Owns every change of state. Each commits together with its audit entry. */
@ApplicationScoped
@Transactional
public class Lifecycle {
    @Inject
    Elections elections;

    @Inject
    Checklist checklist;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    @Inject
    Event<ElectionEvent> events;

    public void schedule(Staff actor, long id) {
        ElectionEntity election = inState(id, "lifecycle.notDraft", State.DRAFT);
        checklist.requireReady(elections.byId(id));
        election.state = State.SCHEDULED;
        audit.record(id, actor.email(), "scheduled", election.terms.opensAt().toString());
    }

    public void backToDraft(Staff actor, long id) {
        inState(id, "lifecycle.notScheduled", State.SCHEDULED).state = State.DRAFT;
        audit.record(id, actor.email(), "unscheduled", "");
    }

    public void openNow(Staff actor, long id) {
        ElectionEntity election = inState(id, "lifecycle.openedAlready", State.DRAFT, State.SCHEDULED);
        checklist.requireReady(elections.byId(id));
        election.terms = election.terms.between(sql.now(), election.terms.closesAt());
        open(election, actor.email());
    }

    /** Any node may try; one does it. */
    public void openIfDue(long id) {
        Election election = elections.holdAlone(id);
        if (election.state() == State.SCHEDULED && !election.terms().opensAt().isAfter(sql.now())) {
            open(elections.forChange(id), Audit.SYSTEM);
        }
    }

    public void extend(Staff actor, long id, Form form) {
        extend(
                actor,
                id,
                TimeField.read(form, "closesAt", elections.byId(id).zone()),
                form.sent("reason"),
                form.validation());
    }

    public void extend(
            Staff actor, long id, @Nullable ClockTime deadline, @Nullable String givenReason, Validation validation) {
        ElectionEntity election = accepting(id);
        Instant closesAt = ClockTime.instantOf(deadline, election.terms.timeZone(), "closesAt", validation);
        if (!closesAt.isAfter(election.terms.closesAt())) {
            validation.reject("closesAt", "election.notLater");
        }
        String reason = Changes.requireReason(givenReason, validation);
        validation.requireValid();
        election.terms = election.terms.between(election.terms.opensAt(), closesAt);
        audit.announce(id, actor.email(), "extended", closesAt.toString(), reason);
    }

    public void closeEarly(Staff actor, long id, Form form) {
        closeEarly(actor, id, form.sent("reason"), form.validation());
    }

    /** A rehearsal has no public to tell, and a group that votes by link closes when everyone has voted. */
    public static boolean explainsClosing(Election election) {
        return !election.rehearsal() && !election.admission().byLink();
    }

    /** Moves the deadline to now. From the commit on every cast is refused, and the seal follows as at any deadline. */
    public void closeEarly(Staff actor, long id, @Nullable String givenReason, Validation validation) {
        ElectionEntity election = accepting(id);
        String reason = explainsClosing(elections.byId(id))
                ? Changes.requireReason(givenReason, validation)
                : validation.text("reason", givenReason, 1000);
        validation.requireValid();
        election.terms = election.terms.between(election.terms.opensAt(), sql.now());
        audit.announce(id, actor.email(), "closed-early", "", reason);
    }

    /** Seals the box. Any node may try; one does it. */
    public void closeIfDue(long id) {
        Election due = elections.holdAlone(id);
        if (due.state() != State.OPEN || !due.pastDeadline()) {
            return;
        }
        events.fire(new ElectionEvent.Closing(due));
        ElectionEntity election = elections.forChange(id);
        election.salt = null;
        election.state = State.CLOSED;
        election.paperComplete = due.rehearsal() && due.terms().takesPaper() && !usedPaper(id);
        audit.announce(id, Audit.SYSTEM, "closed", "", "");
    }

    /** The reason, if any, explains a difference between the ballots entered and the people checked in. */
    public void completePaper(Staff actor, long id, String reason) {
        Election waiting = elections.holdAlone(id);
        if (!waiting.awaitsPaper()) {
            throw Refusal.because("lifecycle.awaitsNoPaper");
        }
        events.fire(new ElectionEvent.PaperComplete(waiting));
        elections.forChange(id).paperComplete = true;
        audit.announce(id, actor.email(), "paper-complete", "", reason);
    }

    /** Every budget has its stored result. */
    public void markCounted(long id) {
        ElectionEntity election = inState(id, "lifecycle.notClosed", State.CLOSED);
        election.state = State.COUNTED;
        audit.announce(id, Audit.SYSTEM, "counted", "", "");
        if (election.terms.publishAtOnce()) {
            publish(election, Audit.SYSTEM);
        }
    }

    public void publish(Staff actor, long id) {
        publish(inState(id, "lifecycle.notCounted", State.COUNTED), actor.email());
    }

    public void cancel(Staff actor, long id, Form form) {
        cancel(actor, id, form.sent("reason"), form.validation());
    }

    public void cancel(Staff actor, long id, @Nullable String givenReason, Validation validation) {
        ElectionEntity election =
                inState(id, "lifecycle.notCancellable", State.SCHEDULED, State.OPEN, State.CLOSED, State.COUNTED);
        String reason = Changes.requireReason(givenReason, validation);
        validation.requireValid();
        events.fire(new ElectionEvent.Abandoned(elections.byId(id)));
        election.salt = null;
        election.state = State.CANCELLED;
        audit.announce(id, actor.email(), "cancelled", "", reason);
    }

    /** Only what no resident has voted in: a draft, a rehearsal or a recount. */
    public void delete(String actor, long id) {
        Election election = elections.holdAlone(id);
        if (election.kind() == Kind.VOTE && election.state() != State.DRAFT) {
            throw Refusal.because("lifecycle.notDeletable");
        }
        elections.rehearsalOf(id).ifPresent(rehearsal -> delete(actor, rehearsal.id()));
        events.fire(new ElectionEvent.Abandoned(election));
        elections.forChange(id).delete();
        audit.record(
                Objects.requireNonNullElse(election.rehearsalOf(), id),
                actor,
                election.rehearsal() ? "rehearsal-deleted" : "deleted",
                election.title().main());
    }

    /** A recount's ballots were cast elsewhere, so it starts with a sealed box. */
    void startSealed(ElectionEntity recount) {
        recount.salt = null;
        recount.state = State.CLOSED;
    }

    private boolean usedPaper(long id) {
        return sql.exists("""
                select from budget b where election_id = ? and (exists (select from paper_batch where budget_id = b.id)
                    or exists (select from sealed_total where budget_id = b.id and checked_in > 0))""", id);
    }

    private void open(ElectionEntity election, String actor) {
        List<ProjectEntity> drawn = new ArrayList<>(ProjectEntity.of(election.id));
        Collections.shuffle(drawn, new SecureRandom());
        for (int place = 0; place < drawn.size(); place++) {
            drawn.get(place).tieOrder = place + 1;
        }
        election.state = State.OPEN;
        audit.announce(election.id, actor, "opened", "", "");
        events.fire(new ElectionEvent.Opened(elections.byId(election.id)));
        elections.rehearsalOf(election.id).ifPresent(rehearsal -> delete(actor, rehearsal.id()));
    }

    private void publish(ElectionEntity election, String actor) {
        election.state = State.PUBLISHED;
        audit.announce(election.id, actor, "published", "", "");
    }

    ElectionEntity accepting(long id) {
        ElectionEntity election = inState(id, "lifecycle.notOpen", State.OPEN);
        if (!election.terms.closesAt().isAfter(sql.now())) {
            throw Refusal.because("lifecycle.closed");
        }
        return election;
    }

    private ElectionEntity inState(long id, String keyOtherwise, State... allowed) {
        ElectionEntity election =
                List.of(allowed).contains(State.CLOSED) ? elections.forChange(id) : elections.forChangeUntilClose(id);
        if (!List.of(allowed).contains(election.state)) {
            throw Refusal.because(keyOtherwise);
        }
        return election;
    }
}
