package org.fairsplit.voters.matching;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fairsplit.platform.Sql;

/** Finds people who may be listed twice. The database gathers those who share a key, and {@link Listed} judges them. */
@ApplicationScoped
public class LookAlikes {
    private static final int CHUNK = 10_000;
    // A placeholder address can be shared by thousands. Sorted by name, a double is among the nearest.
    private static final int NEAREST = 12;
    private static final int MOST_SHOWN = 20;
    private static final String IDENTIFIERS =
            "coalesce(reference, '') as reference, name, coalesce(email, '') as email";

    /** SQL for rows with a number like a given one, whose reference key and joined key are bound in that order. */
    public static final String NUMBER_LIKE = "(reference_key = nullif(?, '') or ? in (reference_key, joined_key))";

    public record Pair(Listed one, Listed other) {}

    /** @param first at most twenty of them */
    public record Doubles(long count, List<Pair> first) {}

    @Inject
    Sql sql;

    /** People who may vote and may be one person. Only the organiser can know, so they are never merged. */
    @Transactional
    public Doubles onRoll(long electionId) {
        foldOlderRows(electionId);
        avoidNestedLoops();
        Set<Pair> pairs = new LinkedHashSet<>();
        forEachPair(roll(electionId) + " and not revoked", "true", (one, other) -> {
            if (one.mayBe(other)) {
                pairs.add(one.voterId() < other.voterId() ? new Pair(one, other) : new Pair(other, one));
            }
        });
        return new Doubles(pairs.size(), pairs.stream().limit(MOST_SHOWN).toList());
    }

    /** Everyone else on the roll who has this name or may be this person; those who may be the same come first. */
    @Transactional
    public List<Listed> resembling(long electionId, long ownId, Identifiers person) {
        foldOlderRows(electionId);
        Listed sought = Listed.of(person);
        return sql
                .all(
                        Listed.class,
                        """
                select id as voter_id, 0 as row, false as fresh, %s, name_key, coalesce(mailbox_key, email, '') as mailbox_key
                from voter where election_id = ? and id <> ? and name is not null
                    and (%s or mailbox_key = ? or email = ? or name_key = nullif(?, ''))
                order by name_key = ?, id limit 200""".formatted(IDENTIFIERS, NUMBER_LIKE),
                        electionId,
                        ownId,
                        person.referenceKey(),
                        person.joinedKey(),
                        person.mailboxKey(),
                        person.email(),
                        sought.nameKey(),
                        sought.nameKey())
                .stream()
                .filter(other -> other.mayBe(sought) || other.hasNameOf(sought))
                .sorted(Comparator.comparing(other -> other.likenessTo(sought)))
                .toList();
    }

    /** Someone with a number whose name is this person's, or a shorter form of it. */
    public Optional<Identifiers> numberedWithNameLike(long electionId, Identifiers person) {
        return sql.one(
                Identifiers.class,
                """
                select %s from voter
                where election_id = ? and name_key = any (?) and name_key <> '' and reference is not null limit 1""".formatted(IDENTIFIERS),
                electionId,
                person.likelyNameKeys().toArray(String[]::new));
    }

    /** Gives people from an earlier release the keys that they lack, all at once and in the roll's own order. */
    @Transactional
    public void foldOlderRows(long electionId) {
        record Row(long id, Identifiers person) {}
        List<Row> rows;
        do {
            rows = sql.all(
                    Row.class,
                    "select id, " + IDENTIFIERS
                            + " from voter where election_id = ? and name is not null and name_key is null order by id limit ? for no key update",
                    electionId,
                    CHUNK);
            if (!rows.isEmpty()) {
                sql.update(
                        """
                        update voter v set reference_key = k.reference, name_key = k.name, mailbox_key = k.mailbox, joined_key = k.joined
                        from unnest(?, ?, ?, ?, ?) as k (id, reference, name, mailbox, joined) where v.id = k.id""",
                        rows.stream().mapToLong(Row::id).toArray(),
                        rows.stream().map(row -> row.person().referenceKey()).toArray(String[]::new),
                        rows.stream().map(row -> row.person().nameKey()).toArray(String[]::new),
                        rows.stream().map(row -> row.person().mailboxKey()).toArray(String[]::new),
                        rows.stream().map(row -> row.person().storedJoinedKey()).toArray(String[]::new));
            }
        } while (!rows.isEmpty());
    }

    /** Just after a large load the planner still takes the roll for empty, and would walk it once for each row. */
    public void avoidNestedLoops() {
        sql.update("set local enable_nestloop = off");
    }

    /** A query for the people on a roll, with the columns that {@link #forEachPair} needs. More conditions can follow. */
    static String roll(long electionId) {
        return """
                select id as voter_id, 0 as line, false as fresh, reference, name, email, reference_key, joined_key, name_key, mailbox_key
                from voter where name is not null and election_id =\s""" + electionId;
    }

    /**
     * A pair can come more than once.
     *
     * @param people a query, with the columns of {@link #roll}
     * @param worthALook a condition on a group of them
     */
    void forEachPair(String people, String worthALook, BiConsumer<Listed, Listed> visitor) {
        forEachPair(people, "reference_key", worthALook, visitor);
        if (sql.exists("select from (" + people + ") as people where joined_key is not null")) {
            forEachPair(people, "coalesce(joined_key, reference_key)", worthALook, visitor);
        }
        forEachPair(people, "coalesce(mailbox_key, email)", worthALook, visitor);
        forEachPair(
                people,
                "nullif(name_key, '')",
                worthALook + " and bool_or(reference is null) and bool_or(email is null)",
                visitor);
    }

    private void forEachPair(String people, String key, String worthALook, BiConsumer<Listed, Listed> visitor) {
        record Member(String key, Listed person) {}
        Deque<Member> nearest = new ArrayDeque<>();
        String query = """
                with people as not materialized (select KEY as key, * from (PEOPLE) as listed)
                select key, coalesce(voter_id, 0) as voter_id, line as row, fresh, coalesce(reference, '') as reference, name,
                    coalesce(email, '') as email, name_key, coalesce(mailbox_key, email, '') as mailbox_key
                from people
                where key in (select key from people where key is not null group by key having count(*) > 1 and WORTH)
                order by key collate "C", name_key collate "C", line""";
        sql.each(
                Member.class,
                query.replace("KEY", key).replace("PEOPLE", people).replace("WORTH", worthALook),
                member -> {
                    nearest.removeIf(earlier -> !earlier.key().equals(member.key()));
                    nearest.forEach(earlier -> visitor.accept(earlier.person(), member.person()));
                    nearest.addLast(member);
                    if (nearest.size() > NEAREST) {
                        nearest.removeFirst();
                    }
                });
    }
}
