package org.fairsplit.election;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairsplit.platform.Tokens;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "election")
public class ElectionEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String slug;

    @Enumerated(EnumType.STRING)
    Kind kind;

    @Enumerated(EnumType.STRING)
    State state;

    int revision;
    int version;

    @Embedded
    Wording wording;

    @Embedded
    Terms terms;

    @Embedded
    Admission admission;

    @Nullable
    String logoId;

    boolean paperComplete;

    @Nullable
    Integer eraseAfterDays;

    /** An ISO 3166 code; null while the time zone tells it. */
    @Nullable
    String country;

    @Nullable
    Instant erasedAt;

    @Nullable
    Long rehearsalOf;

    byte @Nullable [] salt;

    static ElectionEntity create(Kind kind, Wording wording, Terms terms, Admission admission) {
        var election = new ElectionEntity();
        election.slug = Slugs.unused(
                kind != Kind.VOTE || admission.byLink(), wording.title().main());
        election.kind = kind;
        election.state = State.DRAFT;
        election.wording = wording;
        election.terms = terms;
        election.admission = admission;
        election.salt = Tokens.randomBytes(32);
        election.persist();
        return election;
    }

    Election snapshot(boolean pastDeadline) {
        Map<Long, List<Project>> projects = ProjectEntity.of(id).stream()
                .map(ProjectEntity::snapshot)
                .collect(Collectors.groupingBy(Project::budgetId, Collectors.toUnmodifiableList()));
        List<Budget> budgets = BudgetEntity.of(id).stream()
                .map(budget -> new Budget(
                        budget.id,
                        budget.version,
                        budget.name,
                        budget.terms,
                        projects.getOrDefault(budget.id, List.of())))
                .toList();
        return new Election(
                id,
                slug,
                kind,
                state,
                pastDeadline,
                revision,
                version,
                wording,
                terms,
                admission,
                logoId,
                paperComplete,
                eraseAfterDays,
                erasedAt,
                rehearsalOf,
                salt,
                budgets);
    }
}
