package org.fairsplit.waysin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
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
        List<Try> tries = sql.all(
                Try.class,
                """
                select id, district, '' as code_mark, fact_hash = %s as right,
                    coalesce((reference = ?)::integer + (reference_key = ?)::integer, 0) as closeness
                from voter
                where election_id = ? and fact_hash is not null and %s and not revoked and fact_misses < ?
                order by id for no key update""".formatted(SecondFacts.STORED.formatted("?::bytea", "id"), LookAlikes.NUMBER_LIKE),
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
        return sql.one(Figures.class, """
                select count(fact_hash) as with_fact, count(*) - count(fact_hash) as without_fact,
                            coalesce(sum(fact_misses), 0) as misses, count(*) filter (where fact_misses >= ?) as locked
                from voter where election_id = ? and name is not null and not revoked""", TRIES, electionId).orElseThrow();
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        Ways ways = waySettings.of(election);
        if (!ways.takesProof()) {
            return List.of();
        }
        Figures figures = figures(election.id());
        String text = figures.withFact() == 0
                ? Words.say(
                        figures.withoutFact() > 0 ? "ways.nobodyHasFact" : "ways.needsRollWithFact", ways.factName())
                : Words.say(
                        "ways.canProve",
                        ways.factName(),
                        figures.withFact(),
                        figures.withFact() + figures.withoutFact());
        return List.of(new Checklist.Item(
                figures.withFact() > 0 && figures.withoutFact() == 0 ? Checklist.Status.DONE : Checklist.Status.ADVICE,
                text,
                election.staffPath() + "/voters"));
    }
}
