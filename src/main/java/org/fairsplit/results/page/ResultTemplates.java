package org.fairsplit.results.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.organising.TurnoutReport;
import org.fairsplit.results.pabulib.Countries;
import org.fairsplit.results.recount.Recounts;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "results", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class ResultTemplates {
    private ResultTemplates() {}

    static native TemplateInstance budget(
            Election election, Budget budget, Addresses at, BudgetResult result, @Nullable DrawView draw);

    static native TemplateInstance story(Election election, Budget budget, Addresses at, StoryView story);

    static native TemplateInstance details(
            Election election, Budget budget, Addresses at, BudgetView view, @Nullable Fairness fairness);

    static native TemplateInstance report(
            Election election, ElectionResult all, String workbook, @Nullable TurnoutReport turnout);

    static native TemplateInstance overview(Election election, ElectionResult all);

    static native TemplateInstance waiting(Election election, String stage);

    static native TemplateInstance embed(Election election, Summary summary, String page);

    static native TemplateInstance receipt(Election election, Form form, @Nullable Budget found);

    static native TemplateInstance ownRanking(
            Election election,
            Budget budget,
            Form form,
            List<String> fields,
            List<Labelled> options,
            @Nullable OwnRanking answer);

    static native TemplateInstance seed(Election election, Budget budget, Form form);

    static native TemplateInstance howItWorks(Example example);

    static native TemplateInstance staff(
            Election election,
            @Nullable ElectionResult all,
            String country,
            List<Countries.Country> countries,
            List<StaffResultsResource.BudgetRow> rows,
            boolean working,
            boolean failed,
            List<Budget> drawsDue,
            Recounts.@Nullable Source source);
}
