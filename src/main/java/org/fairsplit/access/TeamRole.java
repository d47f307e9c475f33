package org.fairsplit.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;

@Entity
@Table(name = "election_role")
@IdClass(TeamRole.Key.class)
class TeamRole extends PanacheEntityBase {
    record Key(long electionId, long accountId) {}

    @Id
    long electionId;

    @Id
    long accountId;

    @Enumerated(EnumType.STRING)
    Role role;
}
