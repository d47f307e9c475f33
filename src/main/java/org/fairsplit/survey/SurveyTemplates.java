package org.fairsplit.survey;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.web.Form;

@CheckedTemplate(basePath = "survey")
final class SurveyTemplates {
    private SurveyTemplates() {}

    static native TemplateInstance questions(Election election, boolean hasTotals, Form form);

    static native TemplateInstance thanks(Election election, boolean counted, boolean kiosk);

    static native TemplateInstance totals(Election election, List<Surveys.Totals> totals, int smallest);
}
