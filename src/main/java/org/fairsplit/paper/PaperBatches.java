package org.fairsplit.paper;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.State;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voting.Ranking;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.voting.Turnout;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Anonymous paper ballots, in batches that can be corrected until they join the sealed box. */
@ApplicationScoped
@Transactional
public class PaperBatches {
    public record Batch(
            long id, long budgetId, int version, String label, long enteredBy, String enteredByName, int size) {}

    /** What a clerk enters as one batch. */
    public record Bundle(String label, List<Ranking> ballots) {}

    record Opened(Bundle bundle, int version) {}

    public record Reconciliation(Budget budget, long checkedIn, long entered, List<Batch> batches) {
        public boolean agrees() {
            return checkedIn == entered;
        }

        public long difference() {
            return Math.abs(checkedIn - entered);
        }
    }

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Turnout turnout;

    @Inject
    SealedBox sealedBox;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public static boolean enterable(Election election) {
        return election.terms().takesPaper() && (election.state() == State.OPEN || election.awaitsPaper());
    }

    public List<Reconciliation> reconcile(Election election) {
        return election.budgets().stream()
                .map(budget -> {
                    List<Batch> batches = of(budget);
                    long entered = sealedBox.totals(budget.id()).paper()
                            + batches.stream().mapToLong(Batch::size).sum();
                    return new Reconciliation(budget, turnout.checkedIn(budget.id()), entered, batches);
                })
                .toList();
    }

    public void add(Staff clerk, long electionId, long budgetId, Form form, List<Ranking> ballots) {
        add(clerk, electionId, budgetId, new Bundle(form.value("label"), ballots), form.validation());
    }

    /** The label is unique in its budget, so sending the same batch twice cannot count it twice. */
    public void add(Staff clerk, long electionId, long budgetId, Bundle bundle, Validation validation) {
        Election election = holdEnterable(electionId, budgetId);
        String label = checkLabel(bundle, election.budget(budgetId), 0, validation);
        validation.requireValid();
        var batch = new PaperBatchEntity();
        batch.budgetId = budgetId;
        batch.enteredBy = clerk.id();
        batch.save(label, bundle.ballots(), election);
        audit.record(electionId, clerk.email(), "paper-entered", batch.forAudit());
    }

    /** While voting is open, only whoever entered a batch can read it: anyone else would learn a running total. */
    Opened open(Staff clerk, Election election, Budget budget, long batchId) {
        PaperBatchEntity batch = readable(clerk, election, budget, batchId);
        return new Opened(new Bundle(batch.label, batch.rankings()), batch.version);
    }

    void correct(
            Staff clerk,
            long electionId,
            long budgetId,
            long batchId,
            Bundle bundle,
            int version,
            Validation validation) {
        Election election = holdEnterable(electionId, budgetId);
        Budget budget = election.budget(budgetId);
        PaperBatchEntity batch = readable(clerk, election, budget, batchId);
        String label = checkLabel(bundle, budget, batchId, validation);
        validation.requireValid();
        if (batch.version != version) {
            throw validation.reject("version", "paper.stale").refusal();
        }
        batch.version++;
        batch.save(label, bundle.ballots(), election);
        audit.record(electionId, clerk.email(), "paper-corrected", batch.forAudit());
    }

    void remove(Staff clerk, long electionId, long budgetId, long batchId) {
        Election election = holdEnterable(electionId, budgetId);
        PaperBatchEntity batch = readable(clerk, election, election.budget(budgetId), batchId);
        batch.delete();
        PaperBatchEntity.flush();
        audit.record(electionId, clerk.email(), "paper-removed", batch.forAudit());
    }

    public void complete(Staff organiser, long electionId, Form form) {
        complete(organiser, electionId, form.sent("reason"), form.validation());
    }

    /** Lets the count start. A difference between ballots and check-ins needs a public reason. */
    public void complete(Staff organiser, long electionId, @Nullable String givenReason, Validation validation) {
        Election election = elections.holdAlone(electionId);
        boolean agrees = !election.awaitsPaper() || reconcile(election).stream().allMatch(Reconciliation::agrees);
        String reason = agrees ? "" : validation.required("reason", givenReason, 1000, "paper.difference");
        validation.requireValid();
        lifecycle.completePaper(organiser, electionId, reason);
    }

    /** From the close on, batches are kept sorted: the order of a stack could be lined up with the check-ins. */
    void sortBatches(@Observes ElectionEvent.Closing closing) {
        closing.election().budgets().forEach(budget -> sql.update("""
                update paper_batch set ballots = (
                    select string_agg(line, chr(10) order by line collate "C") from unnest(string_to_array(ballots, chr(10))) as line
                ) where budget_id = ?""", budget.id()));
    }

    /** The box is written anew in sorted order, so paper ballots cannot be told from online ones. */
    void joinSealedBox(@Observes ElectionEvent.PaperComplete complete) {
        for (Budget budget : complete.election().budgets()) {
            long id = budget.id();
            sql.update(
                    "update sealed_total set paper = (select coalesce(sum(size), 0) from paper_batch where budget_id = ?) where budget_id = ?",
                    id,
                    id);
            sql.update("""
                    with online as (delete from sealed_ballot where budget_id = ? returning ranking, copies),
                         paper as (delete from paper_batch where budget_id = ? returning ballots)
                    insert into sealed_ballot (budget_id, ranking, copies) select ?, ranking, sum(copies) from (
                        select ranking, copies from online
                        union all
                        select line::integer[], 1 from paper, unnest(string_to_array(ballots, chr(10))) as line
                    ) as ballots group by 2 order by 2""", id, id, id);
        }
    }

    void discard(@Observes ElectionEvent.Abandoned abandoned) {
        abandoned
                .election()
                .budgets()
                .forEach(budget -> sql.update("delete from paper_batch where budget_id = ?", budget.id()));
    }

    private List<Batch> of(Budget budget) {
        return sql.all(Batch.class, """
                select b.id, b.budget_id, b.version, b.label, b.entered_by, a.name as entered_by_name, b.size
                from paper_batch b join account a on a.id = b.entered_by where b.budget_id = ? order by b.id""", budget.id());
    }

    private static PaperBatchEntity readable(Staff clerk, Election election, Budget budget, long batchId) {
        PaperBatchEntity batch = PaperBatchEntity.in(budget, batchId);
        if (!election.state().sealed() && batch.enteredBy != clerk.id()) {
            throw new Refusal(403, Message.of("paper.notYours"));
        }
        return batch;
    }

    private String checkLabel(Bundle bundle, Budget budget, long ownId, Validation validation) {
        String label = validation.required("label", bundle.label(), 100, "paper.label");
        if (of(budget).stream().anyMatch(batch -> batch.id() != ownId && Folding.same(batch.label(), label))) {
            validation.reject("label", "paper.labelTaken");
        }
        return label;
    }

    /** A budget's batches change one at a time, so a label that was free, and a version, still hold at the commit. */
    private Election holdEnterable(long electionId, long budgetId) {
        Election election = elections.hold(electionId);
        if (!enterable(election)) {
            throw Refusal.because("paper.notEnterable");
        }
        sql.all(
                Long.class,
                "select id from budget where id = ? for no key update",
                election.budget(budgetId).id());
        return election;
    }
}
