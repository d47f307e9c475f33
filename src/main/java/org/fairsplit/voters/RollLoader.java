package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.matching.Doubts;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.voters.matching.StagedList;
import org.fairsplit.voters.ways.SecondFacts;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * Puts people on the roll, all or nothing. A person is known by their number or else by their e-mail address, however
 * either is spelt, so loading a list again changes people and adds nobody twice. Where that is in doubt, it asks.
 */
@ApplicationScoped
public class RollLoader {
    public static final int MOST_PROBLEMS = 100;

    private static final int SLICE = 100_000;
    private static final int SAMPLES = 10;

    /** A row as it was written; a text that is not given is empty, and leaves what the roll has, as a null does. */
    public record Entry(
            int row,
            String reference,
            String name,
            String email,
            String district,
            String secondFact,
            @Nullable Boolean revoked) {
        public Entry(int row, String reference, String name, String email, String district, String secondFact) {
            this(row, reference, name, email, district, secondFact, null);
        }

        /** @deprecated Give the second fact too, or an empty one. */
        @Deprecated
        public Entry(int row, String reference, String name, String email, String district) {
            this(row, reference, name, email, district, "");
        }
    }

    public record Problem(int row, Message reason) {
        /** @deprecated Give a {@link Message}, which can be translated. */
        @Deprecated
        public Problem(int row, String message) {
            this(row, Message.verbatim(message));
        }

        /** Whether {@link Options#differentPeople} answers it. */
        public boolean question() {
            return reason.key().equals("doubt.question");
        }

        /** In English, for the API. */
        public String message() {
            return reason.english();
        }

        @Override
        public String toString() {
            return "Problem[row=" + row + ", message=" + message() + "]";
        }
    }

    /** A row as it is saved, completed from what the roll has for that person. */
    public record Sample(Entry saved, boolean known, boolean differs) {}

    /** With any problem, nothing was saved. */
    public record Report(
            long added,
            long changed,
            long unchanged,
            List<Message> remarks,
            long withoutEmail,
            long withoutDistrict,
            List<Sample> first,
            List<Problem> problems) {
        /** @deprecated Only the loader makes reports. */
        @Deprecated
        public Report(
                long added,
                long changed,
                long unchanged,
                long withoutEmail,
                long withoutDistrict,
                List<Sample> first,
                List<Problem> problems) {
            this(added, changed, unchanged, List.of(), withoutEmail, withoutDistrict, first, problems);
        }

        /** @deprecated Only the loader makes reports. */
        @Deprecated
        public Report(
                long added,
                long changed,
                long unchanged,
                long withoutEmail,
                long withoutDistrict,
                List<Sample> first,
                List<Problem> problems,
                List<String> notes) {
            this(
                    added,
                    changed,
                    unchanged,
                    notes.stream().map(Message::verbatim).toList(),
                    withoutEmail,
                    withoutDistrict,
                    first,
                    problems);
        }

        /** @deprecated Use {@link #remarks}, which can be translated. */
        @Deprecated
        public List<String> notes() {
            return remarks.stream().map(Message::english).toList();
        }
    }

    /**
     * @param trial only reports what would happen
     * @param differentPeople answers that people who look alike are different people
     * @param keepStruckOff puts nobody back who is struck off, whatever their row says
     * @param saving is told the fraction that is saved
     */
    public record Options(boolean trial, boolean differentPeople, boolean keepStruckOff, DoubleConsumer saving) {
        public Options(boolean trial, boolean differentPeople, DoubleConsumer saving) {
            this(trial, differentPeople, false, saving);
        }
    }

    @Inject
    Roll roll;

    @Inject
    Elections elections;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    WaySettings waySettings;

    @Inject
    Entries entries;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @deprecated Give {@link Options}. */
    @Deprecated
    @Transactional
    public Report load(Staff actor, long electionId, Consumer<Consumer<Entry>> source, boolean trial) {
        return load(actor, electionId, source, trial, fraction -> {});
    }

    /** @deprecated Give {@link Options}. */
    @Deprecated
    @Transactional
    public Report load(
            Staff actor, long electionId, Consumer<Consumer<Entry>> source, boolean trial, DoubleConsumer saving) {
        return load(actor, electionId, source, new Options(trial, false, saving));
    }

    /** @param source hands over every entry, once */
    @Transactional
    public Report load(Staff actor, long electionId, Consumer<Consumer<Entry>> source, Options options) {
        Election election = options.trial() ? elections.byId(electionId) : roll.holdBeforeClose(electionId);
        List<Problem> problems = new ArrayList<>();
        Ways ways = waySettings.of(election);
        var list = new StagedList(sql, lookAlikes, electionId);
        source.accept(entry -> {
            var validation = new Validation();
            Entries.Checked checked = entries.check(election, ways, entry, validation);
            if (!validation.failed()) {
                list.add(entry.row(), checked.person(), checked.district(), checked.factKey(), entry.revoked());
            } else if (problems.size() < MOST_PROBLEMS) {
                problems.add(
                        new Problem(entry.row(), validation.violations().get(0).problem()));
            }
        });
        lookAlikes.avoidNestedLoops();
        list.match(options.keepStruckOff());
        var doubts = new Doubts(options.differentPeople(), MOST_PROBLEMS);
        doubts.about(list).forEach((row, message) -> problems.add(new Problem(row, message)));
        problems.addAll(movedAfterOpening(election));
        List<Message> standings = list.changesOfStanding();
        Report report = report(
                problems.stream()
                        .sorted(Comparator.comparingInt(Problem::row))
                        .limit(MOST_PROBLEMS)
                        .toList(),
                Stream.concat(standings.stream(), doubts.remarks().stream()).toList());
        sql.update("set local enable_nestloop to default");

        if (!options.trial() && problems.isEmpty()) {
            save(electionId, options.saving());
            roll.requireUnchanged(election, ways);
            Message loaded =
                    Message.of("auditPeople.rollLoaded", report.added(), report.changed(), options.differentPeople());
            audit.record(
                    electionId,
                    actor.email(),
                    "roll-loaded",
                    standings.isEmpty()
                            ? loaded
                            : Message.of("auditPeople.rollLoadedAnd", loaded, Message.joined(standings)));
        }
        list.drop();
        return report;
    }

    private Report report(List<Problem> problems, List<Message> remarks) {
        record Counts(long added, long changed, long unchanged, long withoutEmail, long withoutDistrict) {}
        List<Sample> first = sql.all(Sample.class, """
                select line as row, coalesce(reference, '') as reference, name, coalesce(email, '') as email, district,
                    '' as second_fact, revoked, voter_id is not null as known, differs is true as differs
                from matched order by line limit ?""", SAMPLES);
        Counts counts = sql.one(Counts.class, """
                select count(*) filter (where voter_id is null) as added, count(*) filter (where differs) as changed,
                    count(*) filter (where not differs) as unchanged, count(*) filter (where email is null) as without_email,
                    count(*) filter (where district = '') as without_district
                from matched""").orElseThrow();
        return new Report(
                counts.added(),
                counts.changed(),
                counts.unchanged(),
                remarks,
                counts.withoutEmail(),
                counts.withoutDistrict(),
                first,
                problems);
    }

    private void save(long electionId, DoubleConsumer saving) {
        long lines = sql.number("select coalesce(max(line), 0) from matched");
        for (long from = 0; from <= lines; from += SLICE) {
            saving.accept((double) from / (lines + 1));
            sql.update("""
                    update voter v set reference = m.reference, name = m.name, email = m.email, district = m.district,
                        reference_key = m.reference_key, joined_key = m.joined_key, name_key = m.name_key, mailbox_key = m.mailbox_key,
                        fact_hash = m.fact_hash, revoked = m.revoked
                    from matched m where v.id = m.voter_id and m.differs and m.line >= ? and m.line < ?""", from, from + SLICE);
            sql.update("""
                    insert into voter (id, election_id, reference, name, email, district, reference_key, joined_key, name_key, mailbox_key, revoked, fact_hash)
                    select id, ?, reference, name, email, district, reference_key, joined_key, name_key, mailbox_key, revoked, %s from (
                        select nextval((select pg_get_serial_sequence('voter', 'id')::regclass)) as id, * from matched
                        where voter_id is null and line >= ? and line < ? order by line
                    ) as added""".formatted(SecondFacts.STORED.formatted("fact_key", "id")), electionId, from, from + SLICE);
        }
    }

    private List<Problem> movedAfterOpening(Election election) {
        return sql
                .all(
                        Integer.class,
                        "select line from matched where ? and district <> old_district order by line limit ?",
                        election.accepting(),
                        MOST_PROBLEMS)
                .stream()
                .map(row -> new Problem(row, Message.of("voter.cannotMove")))
                .toList();
    }
}
