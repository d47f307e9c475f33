package org.fairsplit.election;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.election.conditions.CountConditions;
import org.fairsplit.language.LocalText;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;

/** One sum of money and the projects that compete for it, withdrawn ones included. */
public record Budget(long id, int version, LocalText name, BudgetTerms terms, List<Project> projects) {
    public boolean forEveryone() {
        return terms.district().isEmpty();
    }

    /** The projects that can be ranked. */
    public List<Project> standing() {
        return projects.stream().filter(project -> !project.withdrawn()).toList();
    }

    public List<Project> withdrawn() {
        return projects.stream().filter(Project::withdrawn).toList();
    }

    public Optional<Project> project(int number) {
        for (Project project : projects) {
            if (project.number() == number) {
                return Optional.of(project);
            }
        }
        return Optional.empty();
    }

    /** Withdrawals can leave fewer projects than a ballot was meant to hold. */
    public int fewestRanks() {
        return ballot().fewestProjects();
    }

    public int mostRanks() {
        return ballot().mostProjects();
    }

    /** In the order that was drawn at opening. */
    public List<Project> inTieOrder() {
        return projects.stream()
                .sorted(Comparator.comparingInt(Project::tieOrder))
                .toList();
    }

    public long projectsWithoutPicture() {
        return projects.stream().filter(project -> project.pictureId() == null).count();
    }

    public BallotKind ballot() {
        return terms.format().of(this);
    }

    public Rule rule() {
        return Rules.byId(terms.rule());
    }

    public CountConditions conditions() {
        return new CountConditions(this);
    }

    /** Whether it has one winner, by a public draw. */
    public boolean draw() {
        return terms.conditions().draw();
    }
}
