package org.fairsplit.election;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "project")
public class ProjectEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long electionId;
    long budgetId;
    int version;
    int number;
    String reference;

    @Nullable
    Long cost;

    @Embedded
    ProjectConditions conditions;

    @Embedded
    ProjectWording wording;

    @Nullable
    String pictureId;

    @Embedded
    @Nullable
    Coordinates coordinates;

    int tieOrder;

    @Nullable
    String withdrawnReason;

    static ProjectEntity create(BudgetEntity budget, int number, ProjectDetails details) {
        var project = new ProjectEntity();
        project.electionId = budget.electionId;
        project.budgetId = budget.id;
        project.number = number;
        project.tieOrder = number;
        project.set(details);
        project.persist();
        return project;
    }

    static List<ProjectEntity> of(long electionId) {
        return list("electionId = ?1 order by number", electionId);
    }

    static ProjectEntity in(long electionId, int number) {
        return ProjectEntity.<ProjectEntity>find("electionId = ?1 and number = ?2", electionId, number)
                .firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    void change(ProjectDetails details) {
        set(details);
        version++;
    }

    private void set(ProjectDetails details) {
        reference = details.reference();
        cost = details.cost();
        conditions = details.conditions();
        wording = details.wording();
        pictureId = details.pictureId();
        coordinates = details.coordinates();
    }

    Project snapshot() {
        return new Project(
                budgetId,
                version,
                number,
                reference,
                cost,
                wording,
                pictureId,
                tieOrder,
                withdrawnReason,
                conditions,
                coordinates);
    }
}
