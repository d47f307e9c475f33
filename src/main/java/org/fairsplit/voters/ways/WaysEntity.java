package org.fairsplit.voters.ways;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.fairsplit.language.LocalText;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Table(name = "ways_in")
class WaysEntity extends PanacheEntityBase {
    @Id
    long electionId;

    int mostVoters;

    @Column(columnDefinition = "text[]")
    List<String> domains;

    @JdbcTypeCode(SqlTypes.JSON)
    LocalText declaration;

    boolean approval;

    @Enumerated(EnumType.STRING)
    Ways.SecondFact secondFact;

    @JdbcTypeCode(SqlTypes.JSON)
    LocalText factLabel;

    @Enumerated(EnumType.STRING)
    BirthDates.Order dateOrder;

    static void save(long electionId, Ways ways) {
        WaysEntity row = WaysEntity.<WaysEntity>findByIdOptional(electionId).orElseGet(WaysEntity::new);
        row.electionId = electionId;
        row.mostVoters = ways.mostVoters();
        row.domains = ways.domains();
        row.declaration = ways.declaration();
        row.approval = ways.approval();
        row.secondFact = ways.secondFact();
        row.factLabel = ways.factLabel();
        row.dateOrder = ways.dateOrder();
        row.persistAndFlush();
    }
}
