package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.conditions.ConditionForms;
import org.fairsplit.language.LocalText;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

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
    Districts districts;

    public static Form formOf(Election election, Budget budget) {
        return ConditionForms.shown(
                        SetupForms.filledWith(
                                frozenPart(budget.terms(), election).with("name", budget.name())),
                        budget.terms(),
                        election.denomination())
                .set("version", budget.version());
    }

    public static Form defaults(Election election) {
        BudgetTerms terms = termsOfNext(election);
        return ConditionForms.shown(SetupForms.filledWith(frozenPart(terms, election)), terms, election.denomination());
    }

    public long add(Staff actor, long electionId, Form form) {
        Election election = elections.byId(electionId);
        BudgetCommand command = SetupForms.budget(form, election.denomination());
        form.fillFrom(defaults(election));
        return add(actor, electionId, command, form.validation());
    }

    public long add(Staff actor, long electionId, BudgetCommand command, Validation validation) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        Election election = elections.byId(electionId);
        if (election.budgets().size() >= MOST_BUDGETS) {
            throw Refusal.because("budget.tooMany", MOST_BUDGETS);
        }
        LocalText name = command.applyTo(LocalText.EMPTY, validation);
        BudgetTerms terms = command.applyTo(termsOfNext(election), election.denomination(), validation);
        validation.requireValid();

        String district = Districts.spelling(election, 0, terms.district());
        long id = BudgetEntity.create(electionId, name, terms.withDistrict(district)).id;
        districts.gatherVoters(elections.byId(electionId), "", district);
        audit.record(electionId, actor.email(), "budget-added", name.main());
        checklist.requireStillReady(elections.byId(electionId));
        return id;
    }

    public void update(Staff actor, long electionId, long budgetId, Form form) {
        Election election = elections.byId(electionId);
        BudgetCommand command = SetupForms.budget(form, election.denomination());
        Edit edit = SetupForms.edit(form, formOf(election, election.budget(budgetId)));
        update(actor, electionId, budgetId, command, edit, form.validation());
    }

    public void update(
            Staff actor, long electionId, long budgetId, BudgetCommand command, Edit edit, Validation validation) {
        Changes.requireCorrectable(elections.forChangeUntilClose(electionId));
        Election election = elections.byId(electionId);
        BudgetEntity budget = BudgetEntity.in(electionId, budgetId);
        boolean frozen = !election.state().beforeOpening();
        LocalText name = command.applyTo(budget.name, validation);
        BudgetTerms terms = command.applyTo(budget.terms, election.denomination(), validation);
        String oldDistrict = budget.terms.district();
        if (!terms.district().equals(oldDistrict)) {
            terms = terms.withDistrict(Districts.spelling(election, budgetId, terms.district()));
        }
        if (frozen) {
            Changes.requireUnchanged(frozenPart(budget.terms, election), frozenPart(terms, election), validation);
        } else if (Districts.merges(election, budgetId, oldDistrict, terms.district()) && !command.mergeDistricts()) {
            validation.reject("mergeDistricts", "budget.merge", oldDistrict, terms.district());
        }
        FieldValues before = frozenPart(budget.terms, election).with("name", budget.name);
        FieldValues after = frozenPart(terms, election).with("name", name);
        Changes.requireSameVersion(edit, budget.version, before, after, validation);
        String reason = frozen ? Changes.requireReason(edit.reason(), validation) : "";
        validation.requireValid();

        budget.name = name;
        budget.terms = frozen ? budget.terms : terms;
        budget.version++;
        districts.gatherVoters(elections.byId(electionId), oldDistrict, terms.district());
        audit.record(
                electionId,
                actor.email(),
                "budget-changed",
                Message.of("plain.at", name.main(), Changes.describe(before, after, null)));
        if (frozen) {
            audit.announce(electionId, actor.email(), "corrected", name.main(), reason);
        }
        checklist.requireStillReady(elections.byId(electionId));
    }

    public void remove(Staff actor, long electionId, long budgetId) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        BudgetEntity budget = BudgetEntity.in(electionId, budgetId);
        if (BudgetEntity.of(electionId).size() == 1) {
            throw Refusal.because("budget.lastOne");
        }
        budget.delete();
        audit.record(electionId, actor.email(), "budget-removed", budget.name.main());
        checklist.requireStillReady(elections.byId(electionId));
    }

    /** A new budget starts with the ballot and the rule of the last one. */
    private static BudgetTerms termsOfNext(Election election) {
        return election.budgets()
                .get(election.budgets().size() - 1)
                .terms()
                .withAmount(null)
                .withDistrict("");
    }

    private static FieldValues frozenPart(BudgetTerms terms, Election election) {
        return new FieldValues().with(terms, election.denomination());
    }
}
