package org.fairsplit.secondfactor;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** An account's app. Its misses and its lock are left to the SQL that spends a code. */
@Entity
class Authenticator extends PanacheEntityBase {
    @Id
    long accountId;

    String seed;
    long lastStep;

    /** False if the account has one. Of two calls at once, only one adds it. */
    static boolean add(long accountId, String seed, long step) {
        return getEntityManager()
                        .createQuery(
                                "insert into Authenticator (accountId, seed, lastStep) values (?1, ?2, ?3) on conflict do nothing")
                        .setParameter(1, accountId)
                        .setParameter(2, seed)
                        .setParameter(3, step)
                        .executeUpdate()
                > 0;
    }
}
