package org.fairsplit.imports.pictures;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Pictures;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.imports.projects.ProjectPlan;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Gives stored pictures to projects. */
@ApplicationScoped
class ProjectPictures {
    /**
     * @param index its place in the preview, which ends the names of its fields
     * @param alt empty to keep the project's text, or else to use its name
     */
    record Assignment(int index, String pictureId, int number, String alt) {}

    @Inject
    Elections elections;

    @Inject
    Pictures pictures;

    @Inject
    ProjectSetup projects;

    /** All or nothing, and only while the projects are those of the preview that the basis is from. */
    @Transactional
    void assign(
            Staff actor, long electionId, @Nullable String basis, List<Assignment> assignments, Validation validation) {
        Election election = requireDraft(elections.holdAlone(electionId));
        if (basis != null && !basis.equals(ProjectPlan.basisOf(election))) {
            validation.reject("counts", "project.changedSincePreview");
        }
        Set<Integer> seen = new HashSet<>();
        for (Assignment each : assignments) {
            String field = "project." + each.index();
            if (election.projects().stream().noneMatch(project -> project.number() == each.number())) {
                validation.reject(field, "project.unknown", each.number());
            } else if (!seen.add(each.number())) {
                validation.reject(field, "project.twoPictures");
            } else if (!pictures.exists(each.pictureId())) {
                validation.reject(field, "project.pictureGone");
            }
            validation.text("alt." + each.index(), each.alt(), 300);
        }
        validation.requireValid();
        for (Assignment each : assignments) {
            ProjectWording saved = election.project(each.number()).wording();
            String alt = !each.alt().isEmpty()
                    ? each.alt()
                    : (saved.pictureAlt().isEmpty() ? saved.name() : saved.pictureAlt()).main();
            projects.update(
                    actor,
                    electionId,
                    each.number(),
                    ProjectCommand.ofPicture(each.pictureId(), alt),
                    new Edit(null, null),
                    new Validation());
        }
    }

    static Election requireDraft(Election election) {
        if (!election.state().beforeOpening()) {
            throw Refusal.because("importPictures.votingOpened");
        }
        return election;
    }
}
