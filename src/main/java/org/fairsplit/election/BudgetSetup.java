package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.language.LocalText;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;

/** Adds, changes and removes an election's budgets. */
@ApplicationScoped
@Transactional
public class BudgetSetup {
    private static final int MOST_BUDGETS = 200;

    @Inject
    Elections elections;

    @Inject
    Checklist checklist;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public static Form formOf(Election election, Budget budget) {
        Form form = budget.terms().write(new Form(), election.denomination()).set("version", budget.version());
        Fields.writeText(form, "name", budget.name());
        return form;
    }

    /** A new budget starts with the ballot and the rule of the last one. */
    public static Form defaults(Election election) {
        Budget last = election.budgets().get(election.budgets().size() - 1);
        return last.terms()
                .write(new Form(), election.denomination())
                .set("amount", "")
                .set("district", "");
    }

    public long add(Staff actor, long electionId, Form form) {
        Changes.requireBeforeOpening(elections.forChange(electionId));
        Election election = elections.byId(electionId);
        if (election.budgets().size() >= MOST_BUDGETS) {
            throw Refusal.conflict("An election can have at most " + MOST_BUDGETS + " budgets.");
        }
        form.fillFrom(defaults(election));
        form.set("district", election.district(form.value("district")).orElse(form.value("district")));
        LocalText name = readName(form);
        BudgetTerms terms = BudgetTerms.read(form, election.denomination());
        form.requireValid();
        long id = BudgetEntity.create(electionId, name, terms).id;
        audit.record(electionId, actor.email(), "budget-added", name.main());
        checklist.requireStillReady(elections.byId(electionId));
        return id;
    }

    public void update(Staff actor, long electionId, long budgetId, Form form) {
        Changes.requireCorrectable(elections.forChange(electionId));
        Election election = elections.byId(electionId);
        BudgetEntity budget = BudgetEntity.in(electionId, budgetId);
        Form saved = formOf(election, election.budget(budgetId));
        boolean frozen = !election.state().beforeOpening();
        if (frozen) {
            Fields.requireUnchanged(form, budget.terms.write(new Form(), election.denomination()));
        }
        Fields.requireSameVersion(form, saved);
        String changed = Changes.describe(form, saved, "");
        form.fillFrom(saved);
        LocalText name = readName(form);
        BudgetTerms terms = frozen ? budget.terms : BudgetTerms.read(form, election.denomination());
        String reason = frozen ? Fields.readReason(form) : "";
        form.requireValid();
        String oldDistrict = budget.terms.district();
        budget.name = name;
        budget.terms = terms;
        budget.version++;
        followRenaming(elections.byId(electionId), oldDistrict, terms.district());
        audit.record(electionId, actor.email(), "budget-changed", name.main() + ": " + changed);
        if (frozen) {
            audit.announce(electionId, actor.email(), "corrected", name.main(), reason);
        }
        checklist.requireStillReady(elections.byId(electionId));
    }

    public void remove(Staff actor, long electionId, long budgetId) {
        Changes.requireBeforeOpening(elections.forChange(electionId));
        BudgetEntity budget = BudgetEntity.in(electionId, budgetId);
        if (BudgetEntity.of(electionId).size() == 1) {
            throw Refusal.conflict("An election needs at least one budget.");
        }
        budget.delete();
        audit.record(electionId, actor.email(), "budget-removed", budget.name.main());
        checklist.requireStillReady(elections.byId(electionId));
    }

    /** Voters stay with their district when its name is corrected. */
    private void followRenaming(Election election, String from, String to) {
        if (!from.isEmpty() && !to.isEmpty() && !election.districts().contains(from)) {
            sql.update("update voter set district = ? where election_id = ? and district = ?", to, election.id(), from);
            sql.update(
                    "update code_batch set district = ? where election_id = ? and district = ?",
                    to,
                    election.id(),
                    from);
        }
    }

    private static LocalText readName(Form form) {
        form.required("name", Integer.MAX_VALUE, "Enter a name for the budget.");
        return Fields.readText(form, "name", 200);
    }
}
