package org.fairsplit.voters;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.matching.LookAlikes;

/**
 * Tells the organiser of people who may be on the roll twice. The search sorts the roll several times, so each node
 * repeats it only when the roll's checksum differs. A revision would not do: voters change the roll too, and a row that
 * they raised would show when they came.
 */
@ApplicationScoped
public class PossibleDoubles {
    private record Found(String checksum, LookAlikes.Doubles doubles) {}

    // They expire because they hold names, which are to be erased.
    private final Cache<Long, Found> lastFound = Caffeine.newBuilder()
            .maximumSize(200)
            .expireAfterAccess(Duration.ofDays(1))
            .build();

    @Inject
    LookAlikes lookAlikes;

    @Inject
    Sql sql;

    /** None once voting is over, when nothing can be done about them. */
    public LookAlikes.Doubles of(Election election) {
        long id = election.id();
        if (!election.beforeClose()) {
            lastFound.invalidate(id);
            return new LookAlikes.Doubles(0, List.of());
        }

        Found found = lastFound.getIfPresent(id);
        if (found != null && found.checksum().equals(checksum(id))) {
            return found.doubles();
        }
        lookAlikes.foldOlderRows(id);
        found = QuarkusTransaction.requiringNew().call(() -> {
            // One snapshot, or a change during the search would leave its list under the checksum of another roll.
            sql.update("set transaction isolation level repeatable read");
            return new Found(checksum(id), lookAlikes.onRoll(id));
        });
        lastFound.put(id, found);
        return found.doubles();
    }

    /** Of all that the search looks at, and of nothing that voting changes. */
    private String checksum(long electionId) {
        return sql.one(String.class, """
                select concat(sum(hashtextextended(concat(reference, chr(1), name, chr(1), email), id)))
                from voter where election_id = ? and name is not null and not revoked""", electionId).orElseThrow();
    }
}
