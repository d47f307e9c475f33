package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.FormatException;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Form;
import org.fairsplit.web.Validation;

/**
 * Puts people on the roll, all or nothing. A person is known by their number or else by their e-mail address, so
 * loading a list again changes people and adds nobody twice. Rows stream into the database, which does the matching.
 */
@ApplicationScoped
public class RollLoader {
    public static final int MOST_PROBLEMS = 100;
    private static final int CHUNK = 10_000;
    private static final int SLICE = 100_000;
    private static final int SAMPLES = 10;

    /** A row as it was written; a text that is not given is empty, and leaves what the roll has. */
    public record Entry(int row, String reference, String name, String email, String district) {}

    public record Problem(int row, String message) {}

    /** A row as it is saved, completed from what the roll has for that person. */
    public record Sample(Entry saved, boolean known, boolean differs) {}

    /** With any problem, nothing was saved. */
    public record Report(
            long added,
            long changed,
            long unchanged,
            long withoutEmail,
            long withoutDistrict,
            List<Sample> first,
            List<Problem> problems) {}

    @Inject
    Roll roll;

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /**
     * @param source hands over every entry, once
     * @param trial only reports what would happen
     */
    @Transactional
    public Report load(Staff actor, long electionId, Consumer<Consumer<Entry>> source, boolean trial) {
        return load(actor, electionId, source, trial, fraction -> {});
    }

    /** @param saving is told the fraction that is saved */
    @Transactional
    public Report load(
            Staff actor, long electionId, Consumer<Consumer<Entry>> source, boolean trial, DoubleConsumer saving) {
        Election election = trial ? elections.byId(electionId) : roll.holdBeforeClose(electionId);
        List<Problem> problems = new ArrayList<>();
        stage(election, source, problems);
        // Just after a large load the planner still takes the roll for empty, and would walk it once for each row.
        sql.update("set local enable_nestloop = off");
        match(election);
        problems.addAll(conflicts(election));
        Report report = report(problems.stream()
                .sorted(Comparator.comparingInt(Problem::row))
                .limit(MOST_PROBLEMS)
                .toList());
        sql.update("set local enable_nestloop to default");
        if (!trial && problems.isEmpty()) {
            save(electionId, saving);
            roll.requireSameElection(election);
            audit.record(
                    electionId,
                    actor.email(),
                    "roll-loaded",
                    report.added() + " added, " + report.changed() + " changed");
        }
        sql.update("drop table staged, matched");
        return report;
    }

    private Report report(List<Problem> problems) {
        List<Sample> first = sql.list(
                """
                select line, coalesce(reference, ''), name, coalesce(email, ''), district, voter_id is not null, differs
                from matched order by line limit ?""",
                row -> new Sample(
                        new Entry(
                                row.getInt(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5)),
                        row.getBoolean(6),
                        row.getBoolean(7)),
                SAMPLES);
        return sql.first(
                        """
                select count(*) filter (where voter_id is null), count(*) filter (where differs), count(*) filter (where not differs),
                       count(*) filter (where email is null), count(*) filter (where district = '')
                from matched""",
                        row -> new Report(
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                row.getLong(4),
                                row.getLong(5),
                                first,
                                problems))
                .orElseThrow();
    }

    private void save(long electionId, DoubleConsumer saving) {
        long lines = sql.number("select coalesce(max(line), 0) from matched");
        for (long from = 0; from <= lines; from += SLICE) {
            saving.accept((double) from / (lines + 1));
            sql.update("""
                    update voter v set reference = m.reference, name = m.name, email = m.email, district = m.district
                    from matched m where v.id = m.voter_id and m.differs and m.line >= ? and m.line < ?""", from, from + SLICE);
            sql.update("""
                    insert into voter (election_id, reference, name, email, district)
                    select ?, reference, name, email, district from matched
                    where voter_id is null and line >= ? and line < ? order by line""", electionId, from, from + SLICE);
        }
    }

    private void stage(Election election, Consumer<Consumer<Entry>> source, List<Problem> problems) {
        sql.update(
                "create temporary table staged (line integer, reference text, name text, email text, district text) on commit drop");
        List<Entry> chunk = new ArrayList<>();
        source.accept(entry -> {
            var validation = new Validation();
            Entry clean = check(election, entry, validation);
            if (!validation.failed()) {
                chunk.add(clean);
            } else if (problems.size() < MOST_PROBLEMS) {
                problems.add(
                        new Problem(entry.row(), validation.violations().get(0).message()));
            }
            if (chunk.size() == CHUNK) {
                flush(chunk);
            }
        });
        flush(chunk);
        sql.update("analyze staged");
    }

    private static Entry check(Election election, Entry entry, Validation validation) {
        String reference = validation.text("reference", entry.reference(), 100);
        String email = Validation.clean(entry.email()).toLowerCase(Locale.ROOT);
        if (!email.isEmpty() && !Form.isEmail(email)) {
            validation.reject("email", "voter.notAnAddress", FormatException.quote(email));
        } else if (email.isEmpty() && reference.isEmpty()) {
            validation.reject("email", "voter.nothingToTellApart");
        }
        return new Entry(
                entry.row(),
                reference,
                validation.text("name", entry.name(), 200),
                email,
                Roll.checkDistrict(election, entry.district(), validation));
    }

    private void flush(List<Entry> chunk) {
        sql.update(
                """
                insert into staged select line, nullif(reference, ''), nullif(name, ''), nullif(email, ''), district
                from unnest(?, ?, ?, ?, ?) as given (line, reference, name, email, district)""",
                chunk.stream().mapToInt(Entry::row).toArray(),
                chunk.stream().map(Entry::reference).toArray(String[]::new),
                chunk.stream().map(Entry::name).toArray(String[]::new),
                chunk.stream().map(Entry::email).toArray(String[]::new),
                chunk.stream().map(Entry::district).toArray(String[]::new));
        chunk.clear();
    }

    /** Everyone on the roll has a name, if only their address or number: that tells them from an anonymous code. */
    private void match(Election election) {
        sql.update("""
                create temporary table matched on commit drop as
                select *, case when voter_id is not null then
                    (reference, name, email, district) is distinct from (old_reference, old_name, old_email, old_district) end as differs
                from (
                    select s.line, coalesce(n.id, e.id) as voter_id,
                           coalesce(nullif(s.district, ''), n.district, e.district, '') as district,
                           coalesce(s.reference, e.reference) as reference,
                           coalesce(s.name, n.name, e.name, s.email, s.reference) as name,
                           coalesce(s.email, n.email) as email,
                           coalesce(n.reference, e.reference) as old_reference, coalesce(n.name, e.name) as old_name,
                           case when n.id is null then e.email else n.email end as old_email,
                           coalesce(n.district, e.district) as old_district,
                           e.id <> n.id or e.reference <> s.reference as address_taken
                    from staged s
                    left join voter n on n.election_id = ? and n.reference = s.reference
                    left join voter e on e.election_id = ? and e.email = s.email
                ) as pairs""", election.id(), election.id());
    }

    private List<Problem> conflicts(Election election) {
        return sql.list("""
                select line, 'The number ' || reference || ' is also in row ' || first || '.' from (
                    select line, reference, min(line) over (partition by reference) as first from matched where reference is not null
                ) as numbered where line > first
                union all
                select line, 'The address ' || email || ' is also in row ' || first || '. Each voter needs their own.' from (
                    select line, email, min(line) over (partition by email) as first from matched where email is not null
                ) as addressed where line > first
                union all
                select line, 'The address ' || email || ' belongs to someone else on the roll.' from matched where address_taken
                union all
                select line, 'Voting has opened, so this person cannot move to another district.' from matched
                where ? and district <> old_district
                order by 1 limit ?""", row -> new Problem(row.getInt(1), row.getString(2)), election.accepting(), MOST_PROBLEMS);
    }
}
