package org.fairsplit.secondfactor;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** While its one row exists, everyone must have an app. */
@Entity
class SecondFactorRequirement extends PanacheEntityBase {
    @Id
    boolean onlyRow;

    /** False if it was so already. */
    static boolean set(boolean required) {
        if (!required) {
            return deleteAll() > 0;
        }
        return getEntityManager()
                        .createQuery(
                                "insert into SecondFactorRequirement (onlyRow) values (true) on conflict do nothing")
                        .executeUpdate()
                > 0;
    }
}
