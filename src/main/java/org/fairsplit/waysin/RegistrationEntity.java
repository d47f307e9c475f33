package org.fairsplit.waysin;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;

/** As an organiser decides on it. {@link Registrations#register} inserts it in one statement, which ignores a repeat. */
@Entity
@Table(name = "registration")
class RegistrationEntity extends PanacheEntityBase {
    @Id
    long id;

    long electionId;
    String name;
    String email;
    String district;
    String resembles;
    boolean declined;

    /** It asks the database each time, so it sees another organiser's decision. */
    static Optional<RegistrationEntity> waiting(long electionId, long id) {
        return find("electionId = ?1 and id = ?2 and declined = false", electionId, id)
                .firstResultOptional();
    }

    Registrations.Waiting snapshot() {
        return new Registrations.Waiting(id, name, email, district, resembles);
    }
}
