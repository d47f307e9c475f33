package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;

/** How many people have voted, when and where. It is the only figure that anyone sees before the close. */
@ApplicationScoped
public class Turnout {
    /** Someone who votes on several budgets counts once, in the hour of their first ballot. */
    static final String LIVE = """
            select hour, district, count(*) as voters from (
                select min(hour) as hour, min(district) as district from live_ballot where budget_id = any (?) group by voter_key
            ) as voters group by 1, 2""";

    public record Cell(Instant hour, String district, long voters) {}

    @Inject
    Sql sql;

    public List<Cell> of(Election election) {
        return sql.all(
                Cell.class,
                LIVE + " union all select hour, district, voters from sealed_turnout where election_id = ? order by 1",
                BallotBox.ids(election.budgets()),
                election.id());
    }

    public long checkedIn(long budgetId) {
        return sql.number("""
                select (select count(*) from live_ballot where budget_id = ? and ranking is null)
                     + (select coalesce(sum(checked_in), 0) from sealed_total where budget_id = ?)""", budgetId, budgetId);
    }
}
