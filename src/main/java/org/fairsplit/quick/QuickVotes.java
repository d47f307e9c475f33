package org.fairsplit.quick;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Identification;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.election.commands.TermsCommand;
import org.fairsplit.language.Denomination;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Funding;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voters.ways.WaysCommand;
import org.fairsplit.web.Form;
import org.fairsplit.web.Invalid;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Violation;

/** Turns the one form into an open election that takes anyone with its link. */
@ApplicationScoped
class QuickVotes {
    private static final int LONGEST_BALLOT = 5;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    ProjectSetup projects;

    @Inject
    WaySettings waySettings;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    /** All or nothing. The form's fields have the names of the full form's, which supplies the rest. */
    @Transactional
    long open(Staff actor, Form form) {
        Denomination money = Denomination.of(form.value("currency")).orElse(TermsCommand.NO_CURRENCY);
        List<Ideas.Idea> ideas = Ideas.read(form, money);
        WaysCommand places = WaysCommand.ofMostVoters(form.sentNumber("mostVoters"));
        places.applyTo(Ways.DEFAULT, form.validation());
        form.set("identification", Identification.LINK)
                .set("funding", Funding.WHOLE)
                .set("rule", "pf")
                .set("maxRanks", Math.max(1, Math.min(LONGEST_BALLOT, ideas.size())))
                .set("opensAt", sql.now());
        long id = setup.create(actor, form);

        Election election = elections.byId(id);
        Budget budget = election.budgets().get(0);
        ideas.stream()
                .filter(idea -> idea.cost() > requireNonNullElse(budget.terms().amount(), 0L))
                .findFirst()
                .ifPresent(idea -> form.validation().reject(Ideas.FIELD, "quick.tooDear", idea.name()));
        List<ProjectRows.Row> rows = ideas.stream()
                .map(idea -> new ProjectRows.Row(
                        ProjectCommand.ofIdea(idea.name(), BigDecimal.valueOf(idea.cost(), money.decimals())),
                        new Validation()))
                .toList();
        try {
            projects.loadRows(actor, id, budget.id(), rows);
        } catch (Invalid invalid) {
            Violation first = rows.stream()
                    .flatMap(row -> row.validation().violations().stream())
                    .findFirst()
                    .orElseThrow(() -> invalid);
            form.validation().reject(Ideas.FIELD, first.problem());
        }
        waySettings.change(actor, id, places, form.validation());
        lifecycle.openNow(actor, id);
        return id;
    }
}
