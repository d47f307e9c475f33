package org.fairsplit.waysin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.ways.SecondFacts;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;

/** Finds someone on the roll by their number and a second fact. The facts are weak, so each number gets few tries. */
@ApplicationScoped
public class Proofs implements Checklist.Contributor {
    static final int TRIES = 10;

    /** @param locked numbers that have used up their tries */
    public record Figures(long withFact, long withoutFact, long misses, long locked) {}

    @Inject
    WaySettings waySettings;

    @Inject
    Sql sql;

    /** Empty alike for an unknown number, a wrong fact and a locked number, so that nobody learns who is on the roll. */
    @Transactional
    Optional<Voter> prove(Election election, String number, byte[] factKey) {
        record Try(Voter voter, boolean right, boolean exact) {}
        // The row lock makes parallel guesses take turns, on every node.
        List<Try> tries = sql.list(
                """
                select id, district, fact_hash = %s, reference = ? from voter
                where election_id = ? and fact_hash is not null and reference_key = ? and not revoked and fact_misses < ?
                order by id for no key update""".formatted(SecondFacts.STORED.formatted("?::bytea", "id")),
                row -> new Try(new Voter(row.getLong(1), row.getString(2)), row.getBoolean(3), row.getBoolean(4)),
                factKey,
                number,
                election.id(),
                Folding.key(number),
                TRIES);
        List<Try> right = tries.stream().filter(Try::right).toList();
        if (right.isEmpty()) {
            // Without waiting for the disk, which would show that the number exists.
            sql.update("set local synchronous_commit = off");
            sql.update(
                    "update voter set fact_misses = fact_misses + 1 where id = any (?)",
                    tries.stream().mapToLong(miss -> miss.voter().id()).toArray());
        }
        return right.stream()
                .filter(found -> right.size() == 1 || found.exact())
                .map(Try::voter)
                .findFirst();
    }

    public Figures figures(long electionId) {
        return sql.first(
                        """
                select count(fact_hash), count(*) - count(fact_hash), coalesce(sum(fact_misses), 0), count(*) filter (where fact_misses >= ?)
                from voter where election_id = ? and name is not null and not revoked""",
                        row -> new Figures(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)),
                        TRIES,
                        electionId)
                .orElseThrow();
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        Ways ways = waySettings.of(election);
        if (!ways.takesProof()) {
            return List.of();
        }
        Figures figures = figures(election.id());
        String text = String.format(
                Locale.UK,
                "People who can prove who they are with “%s”: %,d of %,d.",
                ways.factName(),
                figures.withFact(),
                figures.withFact() + figures.withoutFact());
        return List.of(new Checklist.Item(
                figures.withFact() > 0 && figures.withoutFact() == 0 ? Checklist.Status.DONE : Checklist.Status.ADVICE,
                text,
                election.staffPath() + "/voters"));
    }
}
