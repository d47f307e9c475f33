package org.fairsplit.organising;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.ZoneId;
import java.util.List;
import org.fairsplit.access.Accounts;
import org.fairsplit.access.Role;
import org.fairsplit.access.Teams;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "organising", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class OrganisingTemplates {
    private OrganisingTemplates() {}

    static native TemplateInstance elections(List<Election> elections);

    static native TemplateInstance newElection(Form form);

    static native TemplateInstance settings(Election election, Form form);

    static native TemplateInstance dashboard(
            Election election,
            OverviewParts parts,
            List<CodeBatches.Code> testCodes,
            List<Checklist.Item> checklist,
            Checklist.@Nullable Item firstMissing,
            boolean advised,
            TurnoutReport turnout,
            @Nullable Election rehearsal,
            List<Restoration> restorations,
            Form form);

    static native TemplateInstance step(
            Election election, Step step, List<Checklist.Item> concerns, boolean asksReason, Form form);

    static native TemplateInstance copy(Election election, Form form);

    static native TemplateInstance budgets(Election election);

    static native TemplateInstance budget(Election election, Budget budget);

    static native TemplateInstance budgetSettings(Election election, @Nullable Budget budget, Form form);

    static native TemplateInstance project(Election election, Budget budget, @Nullable Project project, Form form);

    static native TemplateInstance withdraw(Election election, Project project, Form form);

    static native TemplateInstance team(
            Election election,
            List<Teams.Member> members,
            List<Role> roles,
            Form form,
            Accounts.@Nullable Invitation invitation);

    static native TemplateInstance audit(
            @Nullable Election election, List<AuditResource.Line> lines, ZoneId zone, @Nullable Long older);
}
