package org.fairsplit.election;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Refusal;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Table(name = "budget")
public class BudgetEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long electionId;
    int version;

    @JdbcTypeCode(SqlTypes.JSON)
    LocalText name;

    @Embedded
    BudgetTerms terms;

    static BudgetEntity create(long electionId, LocalText name, BudgetTerms terms) {
        var budget = new BudgetEntity();
        budget.electionId = electionId;
        budget.name = name;
        budget.terms = terms;
        budget.persist();
        return budget;
    }

    static List<BudgetEntity> of(long electionId) {
        return list("electionId = ?1 order by id", electionId);
    }

    static BudgetEntity in(long electionId, long budgetId) {
        return BudgetEntity.<BudgetEntity>find("electionId = ?1 and id = ?2", electionId, budgetId)
                .firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }
}
