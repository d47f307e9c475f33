package org.fairsplit.results.page;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.State;
import org.fairsplit.formats.ReportWorkbook;
import org.fairsplit.formats.ReportWorkbook.Column;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.organising.TurnoutReport;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/** The council's workbook: a sheet of all projects, one of the budgets, and the turnout. It is for people, not scripts. */
record ReportSheets(
        Election election, ElectionResult all, @Nullable TurnoutReport turnout, Texts texts) {
    void write(OutputStream out) {
        try (var workbook = new ReportWorkbook(out, texts.language().direction().equals("rtl"))) {
            projects(workbook);
            budgets(workbook);
            if (turnout != null) {
                turnout(workbook, turnout);
            }
        }
    }

    private void projects(ReportWorkbook workbook) {
        workbook.sheet(
                say("projects"),
                heading(),
                List.of(
                        Column.text(say("budget"), 22),
                        Column.text(texts.get("ballot.paperNumber"), 10),
                        Column.text(texts.get("result.project"), 40),
                        Column.text(texts.get("project.category"), 18),
                        Column.text(texts.get("result.title"), 16),
                        money(texts.get("ballot.paperCost")),
                        money(texts.get("result.gets")),
                        Column.percent(say(all.hasDraw() ? "shareOrChance" : "share")),
                        Column.number(say("supporters"), 0),
                        Column.percent(say("supportersShare")),
                        Column.number(texts.get("method.measure.first"), 0),
                        Column.text(say("reason"), 80)));
        for (BudgetResult result : all.budgets()) {
            Outcome outcome = result.outcome();
            for (ProjectResult one : result.projects()) {
                Allocation counted = outcome == null
                        ? null
                        : outcome.project(one.project().reference()).orElseThrow();
                project(workbook, result, one.project(), one.verdict(), counted, one.reason());
            }
            for (Project project : result.budget().withdrawn()) {
                project(
                        workbook,
                        result,
                        project,
                        texts.get("project.withdrawn"),
                        null,
                        Objects.requireNonNull(project.withdrawnReason()));
            }
        }
    }

    private void project(
            ReportWorkbook workbook,
            BudgetResult result,
            Project project,
            String verdict,
            @Nullable Allocation counted,
            String reason) {
        workbook.row(
                own(result.budget().name()),
                project.reference(),
                own(election.labels().name(project)),
                own(election.labels().category(project)),
                verdict,
                amount(project.cost()),
                result.hasMoney() ? amount(counted == null ? Long.valueOf(0) : counted.amount()) : null,
                counted == null ? null : rounded(counted.share()),
                counted == null ? null : counted.supporters(),
                counted == null ? null : rounded((double) counted.supporters() / result.ballots()),
                counted == null || counted.supportersByRank().size() < 2
                        ? null
                        : counted.supportersByRank().get(0),
                reason);
    }

    private void budgets(ReportWorkbook workbook) {
        workbook.sheet(
                say("budgets"),
                heading(),
                List.of(
                        Column.text(say("budget"), 22),
                        money(say("amount")),
                        money(say("spent")),
                        money(texts.get("result.unspent")),
                        Column.number(say("ballots"), 0),
                        Column.number(say("projects"), 0),
                        Column.number(say("winners"), 0),
                        Column.percent(say("gotFirst")),
                        Column.percent(say("gotAny")),
                        Column.text(texts.get("method.rule"), 24),
                        Column.text(texts.get("guarantee.title"), 80)));
        var words = new ResultWording(texts, election.denomination());
        for (BudgetResult result : all.budgets()) {
            Budget budget = result.budget();
            Fairness fairness = result.fairness();
            Outcome outcome = fairness == null ? null : result.outcome();

            workbook.row(
                    own(budget.name()),
                    result.hasMoney() ? amount(budget.terms().amount()) : null,
                    result.hasMoney() ? amount(result.spent()) : null,
                    result.hasMoney() ? amount(result.unspent()) : null,
                    result.ballots(),
                    budget.standing().size(),
                    result.winners().size(),
                    outcome != null && Facts.hasPlaces(outcome)
                            ? rounded(outcome.explanation().firstChoiceShare())
                            : null,
                    outcome == null ? null : rounded(1 - outcome.explanation().noChoiceShare()),
                    (outcome == null ? words.of(budget) : words.of(election, budget, outcome))
                            .rule(budget.terms().rule()),
                    fairness == null
                            ? result.summary().lead()
                            : fairness.sentence() + " " + texts.get("guarantee.plainAssumes"));
        }
    }

    private void turnout(ReportWorkbook workbook, TurnoutReport voted) {
        workbook.sheet(
                say("turnout"),
                heading(),
                List.of(
                        Column.text(texts.get("project.district"), 26),
                        Column.number(say("voted"), 0),
                        Column.number(say("eligible"), 0),
                        Column.percent(say("turnout"))));
        List<TurnoutReport.District> rows = new ArrayList<>(voted.districts());
        rows.add(new TurnoutReport.District(say("total"), voted.voters(), voted.eligible()));
        for (TurnoutReport.District row : rows) {
            boolean known = row.eligible() > 0;
            workbook.row(row.name(), row.voters(), known ? row.eligible() : null, known ? rounded(row.share()) : null);
        }
    }

    /** A sheet may be passed on alone, so each says if it is no official result. */
    private String heading() {
        var heading = new StringJoiner(" ").add(texts.get("result.titleOf", own(election.title())) + ".");
        if (election.rehearsal()) {
            heading.add(texts.get("site.rehearsal"));
        } else if (election.recount()) {
            heading.add(texts.get("election.recount"));
        }
        if (election.state() != State.PUBLISHED) {
            heading.add(say("unpublished"));
        }
        if (election.admission().byLink()) {
            heading.add(texts.get("election.linkCaveat"));
        }
        return heading.toString();
    }

    private Column money(String title) {
        Denomination money = election.denomination();
        return Column.number(
                money.currency().isEmpty() ? title : title + " (" + money.currency() + ")", money.decimals());
    }

    private @Nullable BigDecimal amount(@Nullable Long minorUnits) {
        return minorUnits == null
                ? null
                : BigDecimal.valueOf(minorUnits, election.denomination().decimals());
    }

    /** To a tenth of a per cent. */
    private static BigDecimal rounded(double share) {
        return BigDecimal.valueOf(share).setScale(3, RoundingMode.HALF_UP);
    }

    private String own(LocalText text) {
        return text.in(texts.language());
    }

    private String say(String key) {
        return texts.get("report." + key);
    }
}
