package org.fairsplit.voters.matching;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.SecondFacts;
import org.jspecify.annotations.Nullable;

/**
 * A list of people on its way onto a roll, in temporary tables of the caller's transaction. After {@link #match(boolean)}, the
 * table {@code matched} has each row as it would be saved.
 */
public final class StagedList {
    private static final int CHUNK = 10_000;

    private record Row(
            int number,
            Identifiers person,
            String district,
            byte @Nullable [] factKey,
            @Nullable Boolean revoked) {}

    /** A newcomer, and someone with their name and second fact in an earlier row or, with row 0, on the roll. */
    record Twin(int line, String other, int otherLine) {
        Message whom() {
            return Message.of("doubt.whom", other, otherLine);
        }
    }

    private final Sql sql;
    private final LookAlikes lookAlikes;
    private final long electionId;
    private final List<Row> waiting = new ArrayList<>();

    public StagedList(Sql sql, LookAlikes lookAlikes, long electionId) {
        this.sql = sql;
        this.lookAlikes = lookAlikes;
        this.electionId = electionId;
        sql.update("""
                create temporary table staged (
                    line integer, reference text, name text, email text, district text,
                    reference_key text, joined_key text, name_key text, mailbox_key text, fact_key bytea, revoked boolean
                ) on commit drop""");
    }

    /** @deprecated Use the form that also says whether they are struck off. */
    @Deprecated
    public void add(int row, Identifiers person, String district, byte @Nullable [] factKey) {
        add(row, person, district, factKey, null);
    }

    /** @param revoked null to leave someone as the roll has them */
    public void add(
            int row, Identifiers person, String district, byte @Nullable [] factKey, @Nullable Boolean revoked) {
        waiting.add(new Row(row, person, district, factKey, revoked));
        if (waiting.size() == CHUNK) {
            flush();
        }
    }

    /** @deprecated Use {@link #match(boolean)}. */
    @Deprecated
    public void match() {
        match(false);
    }

    /**
     * Finds who on the roll each row stands for, and completes the row from what the roll has.
     *
     * @param keepStruckOff whether those who are struck off stay so, whatever their rows say
     */
    public void match(boolean keepStruckOff) {
        flush();
        sql.update("analyze staged");
        lookAlikes.foldOlderRows(electionId);
        sql.update("""
                create temporary table found on commit drop as
                select s.ctid as staged_id, s.line, coalesce(n.id, e.id) as voter_id
                from staged s
                left join voter n on n.election_id = ? and n.reference = s.reference
                left join (
                    select email, min(id) as id from voter where election_id = ? group by email having count(*) = 1
                ) as e on s.reference is null and e.email = s.email""", electionId, electionId);
        sql.update("analyze found");
        matchOtherSpellings();
        // Everyone on the roll has a name, if only their address or number: that tells them from an anonymous code.
        // A domain that the roll has in its ASCII form stays so, because a changed address ends its mailed code.
        sql.update("""
                create temporary table matched on commit drop as
                select *, voter_id is null or (reference, email) is distinct from (old_reference, old_email) as fresh,
                    case when voter_id is not null then
                        (reference, name, email, district) is distinct from (old_reference, old_name, old_email, old_district)
                        or fact_hash is distinct from old_fact_hash or revoked <> old_revoked
                    end as differs
                from (
                    select s.line, v.id as voter_id,
                        coalesce(nullif(s.district, ''), v.district, '') as district,
                        coalesce(v.reference, s.reference) as reference,
                        coalesce(v.reference_key, s.reference_key) as reference_key,
                        case when v.reference is null then s.joined_key else v.joined_key end as joined_key,
                        coalesce(s.name, case when v.name_key <> '' then v.name end, s.email, v.email, v.reference, s.reference) as name,
                        case when s.name is null then coalesce(v.name_key, '') else s.name_key end as name_key,
                        case when v.mailbox_key = s.mailbox_key and split_part(v.email, '@', 1) = split_part(s.email, '@', 1)
                            then v.email else coalesce(s.email, v.email) end as email,
                        case when s.email is null then v.mailbox_key else s.mailbox_key end as mailbox_key,
                        s.fact_key, coalesce(%s, v.fact_hash) as fact_hash, v.fact_hash as old_fact_hash,
                        coalesce(s.revoked or (%b and v.revoked), v.revoked, false) as revoked, coalesce(v.revoked, false) as old_revoked,
                        v.reference as old_reference, v.name as old_name, v.email as old_email, v.district as old_district
                    from staged s join found f on f.staged_id = s.ctid left join voter v on v.id = f.voter_id
                ) as pairs""".formatted(SecondFacts.STORED.formatted("s.fact_key", "v.id"), keepStruckOff));
        sql.update("analyze matched");
    }

    /** Visits the pairs that loading would bring onto the roll and that may be one person; the later row comes second. */
    public void forEachDoubt(BiConsumer<Listed, Listed> visitor) {
        String afterLoading =
                "select voter_id, line, fresh, reference, name, email, reference_key, joined_key, name_key, mailbox_key from matched union all "
                        + LookAlikes.roll(electionId)
                        + " and not exists (select from matched where voter_id = voter.id)";
        lookAlikes.forEachPair(afterLoading, "bool_or(line > 0)", (one, other) -> {
            if (one.fresh() || other.fresh() || one.voterId() == other.voterId()) {
                visitor.accept(one.row() <= other.row() ? one : other, one.row() <= other.row() ? other : one);
            }
        });
    }

    /** @deprecated Use {@link Doubts#about}. */
    @Deprecated
    public void forEachWithSameFacts(int most, BiConsumer<Integer, String> visitor) {
        withSameFacts(most)
                .forEach(twin -> visitor.accept(twin.line(), twin.whom().english()));
    }

    /** Newcomers who have the name and the second fact of someone else, under another number. */
    List<Twin> withSameFacts(int most) {
        if (!sql.exists("select from matched where fact_key is not null and voter_id is null")) {
            return List.of();
        }
        return sql.all(Twin.class, """
                select line, name as other, first as other_line from (
                    select line, name, voter_id, min(line) over (partition by name_key, fact_key) as first from matched
                    where fact_key is not null and name_key <> ''
                ) as listed where voter_id is null and line > first
                union all
                select m.line, concat(v.name, ' (' || v.reference || ')'), 0 from matched m
                join voter v on v.election_id = ? and v.name_key = m.name_key and v.fact_hash = %s
                where m.voter_id is null and m.name_key <> ''
                order by line limit ?""".formatted(SecondFacts.STORED.formatted("m.fact_key", "v.id")), electionId, most);
    }

    /** Says how many people the list strikes off, and how many it puts back. */
    public List<Message> changesOfStanding() {
        record Change(boolean revoked, long people) {}
        return sql
                .all(
                        Change.class,
                        "select revoked, count(*) as people from matched where revoked <> old_revoked group by revoked order by revoked desc")
                .stream()
                .map(change -> Message.of(change.revoked() ? "voter.strikesOff" : "voter.putsBack", change.people()))
                .toList();
    }

    public void drop() {
        sql.update("drop table staged, found, matched");
    }

    /** A row that is plainly one person on the roll, and no other, stands for them. */
    private void matchOtherSpellings() {
        if (!sql.exists(LookAlikes.roll(electionId)) || !sql.exists("select from found where voter_id is null")) {
            return;
        }
        IntStream.Builder rows = IntStream.builder();
        LongStream.Builder voters = LongStream.builder();
        String people = """
                select null::bigint as voter_id, s.line, true as fresh, reference, coalesce(name, '') as name, email,
                    reference_key, joined_key, name_key, mailbox_key
                from staged s join found f on f.staged_id = s.ctid where f.voter_id is null union all\s""" + LookAlikes.roll(electionId);
        lookAlikes.forEachPair(people, "bool_or(fresh) and not bool_and(fresh)", (one, other) -> {
            if (one.fresh() != other.fresh() && one.likenessTo(other) == Listed.Likeness.SAME) {
                rows.add(Math.max(one.row(), other.row()));
                voters.add(Math.max(one.voterId(), other.voterId()));
            }
        });
        sql.update("""
                update found f set voter_id = same.voter_id from (
                    select line, min(id) as voter_id from unnest(?, ?) as pair (line, id)
                    group by line having min(id) = max(id)
                ) as same where f.line = same.line and f.voter_id is null""", rows.build().toArray(), voters.build().toArray());
    }

    private void flush() {
        sql.update(
                """
                insert into staged
                    (line, reference, name, email, district, reference_key, joined_key, name_key, mailbox_key, fact_key, revoked)
                select line, nullif(reference, ''), nullif(name, ''), nullif(email, ''), district,
                    reference_key, joined_key, name_key, mailbox_key, decode(fact_key, 'hex'), revoked::boolean
                from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                    as given (line, reference, name, email, district, reference_key, joined_key, name_key, mailbox_key, fact_key, revoked)""",
                waiting.stream().mapToInt(Row::number).toArray(),
                column(Identifiers::reference),
                column(Identifiers::name),
                column(Identifiers::email),
                waiting.stream().map(Row::district).toArray(String[]::new),
                column(Identifiers::referenceKey),
                column(Identifiers::storedJoinedKey),
                column(Identifiers::nameKey),
                column(Identifiers::mailboxKey),
                waiting.stream()
                        .map(row ->
                                row.factKey() == null ? null : HexFormat.of().formatHex(row.factKey()))
                        .toArray(String[]::new),
                waiting.stream()
                        .map(row -> row.revoked() == null ? null : row.revoked().toString())
                        .toArray(String[]::new));
        waiting.clear();
    }

    private String[] column(Function<Identifiers, @Nullable String> value) {
        return waiting.stream().map(Row::person).map(value).toArray(String[]::new);
    }
}
