package org.fairsplit.waysin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.matching.LookAlikes;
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
    LookAlikes lookAlikes;

    @Inject
    Sql sql;

    /** Empty alike for an unknown number, a wrong fact and a locked number, so that nobody learns who is on the roll. */
    @Transactional
    Optional<Voter> prove(Election election, String number, byte[] factKey) {
        record Try(Voter voter, boolean right, int closeness) {}
        lookAlikes.foldOlderRows(election.id());
        var typed = new Identifiers(number, "", "");
        // The row lock makes parallel guesses take turns, on every node.
        List<Try> tries = sql.list(
                """
                select id, district, fact_hash = %s, (reference = ?)::integer + (reference_key = ?)::integer from voter
                where election_id = ? and fact_hash is not null and %s and not revoked and fact_misses < ?
                order by id for no key update""".formatted(SecondFacts.STORED.formatted("?::bytea", "id"), LookAlikes.NUMBER_LIKE),
                row -> new Try(new Voter(row.getLong(1), row.getString(2)), row.getBoolean(3), row.getInt(4)),
                factKey,
                number,
                typed.referenceKey(),
                election.id(),
                typed.referenceKey(),
                typed.joinedKey(),
                TRIES);
        List<Try> right = tries.stream().filter(Try::right).toList();
        if (right.isEmpty()) {
            // Without waiting for the disk, which would show that the number exists.
            sql.update("set local synchronous_commit = off");
            sql.update(
                    "update voter set fact_misses = fact_misses + 1 where id = any (?)",
                    tries.stream().mapToLong(miss -> miss.voter().id()).toArray());
        }
        // Of two people with the same fact and numbers that look alike, only the spelling can tell.
        int closest = right.stream().mapToInt(Try::closeness).max().orElse(0);
        List<Try> meant =
                right.stream().filter(found -> found.closeness() == closest).toList();
        return meant.size() == 1 ? Optional.of(meant.get(0).voter()) : Optional.empty();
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
        String text = figures.withFact() == 0 && figures.withoutFact() > 0
                ? "Nobody on the roll has “" + ways.factName()
                        + "”, so nobody can vote by their number. Load the roll again with a column for it."
                : String.format(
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
