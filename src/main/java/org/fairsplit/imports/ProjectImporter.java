package org.fairsplit.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Pictures;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.imports.projects.ProjectColumns;
import org.fairsplit.imports.projects.ProjectPlan;
import org.fairsplit.tally.Message;

/** Loads projects into one budget or, where the budget's id is 0, into all the budgets of an election. */
@ApplicationScoped
class ProjectImporter implements Importer {
    @Inject
    BudgetSetup budgets;

    @Inject
    ProjectSetup projects;

    @Inject
    Elections elections;

    @Inject
    Pictures pictures;

    @Override
    public void writeTemplate(Election election, long budgetId, SheetWriter sheet) {
        ProjectColumns.writeTemplate(election, budgetsOf(election, budgetId), sheet);
    }

    @Override
    public void read(UploadRun run, Election seen, Path file, Findings findings) {
        // The plan must not be made from budgets that change before it is saved.
        Election election = run.upload().importing() ? elections.holdAlone(seen.id()) : seen;
        Subject.PROJECTS.requirePossible(election);
        List<Budget> allowed = budgetsOf(election, run.upload().budgetId());
        var wanted = new ProjectColumns(election, allowed, pictures::exists);
        var columns = new Columns();
        for (ProjectColumns.Column column : wanted.all()) {
            if (column.usual()) {
                columns.add(column.field(), column.heading());
            } else {
                columns.addRare(column.field(), column.heading());
            }
        }
        ReadOptions options = run.options().withCurrency(election.denomination().currency());
        try (Sheet sheet = columns.open(run, options, file, findings)) {
            new ColumnQuestions(sheet, columns, run.upload().choices(), findings).askForDistricts(election, true);
            if (!findings.sound()) {
                return;
            }
            Budget only = allowed.size() < election.budgets().size() ? allowed.get(0) : null;
            ProjectPlan plan = new ProjectPreview(
                            election, only, sheet, wanted, run.upload().choices(), findings)
                    .read();
            findings.restsOn(ProjectPlan.basisOf(election), Message.of("importProjects.stale"), run.upload());
            if (run.upload().importing() && findings.sound()) {
                run.report(Message.of("upload.saving"));
                plan.save(run.actor(), budgets, projects);
            }
        }
    }

    private static List<Budget> budgetsOf(Election election, long budgetId) {
        return budgetId == 0 ? election.budgets() : List.of(election.budget(budgetId));
    }
}
