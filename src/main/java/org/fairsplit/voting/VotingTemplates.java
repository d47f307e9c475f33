package org.fairsplit.voting;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectLabels;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "voting", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class VotingTemplates {
    private VotingTemplates() {}

    static native TemplateInstance entry(
            Election election, boolean proof, Form form, @Nullable String notice, boolean kiosk);

    static native TemplateInstance budgets(
            Election election,
            boolean proof,
            List<BallotBox.BudgetStanding> standings,
            Form form,
            boolean overtaken,
            boolean justArrived,
            boolean kiosk);

    static native TemplateInstance ballot(
            BallotPage page,
            RawString cards,
            int shown,
            List<ProjectLabels.Category> categories,
            boolean listOpen,
            @Nullable Project wished);

    static native TemplateInstance card(
            Election election,
            BallotKind kind,
            Project project,
            int room,
            int figure,
            boolean hidden,
            @Nullable String typed);

    static native TemplateInstance check(BallotPage page, boolean replaces, boolean asksWho);

    static native TemplateInstance receipt(
            Election election,
            Budget budget,
            String receipt,
            List<Budget> remaining,
            List<RawString> parts,
            boolean kiosk);

    static native TemplateInstance refused(Election election, String title, String explanation, boolean kiosk);
}
