package org.fairsplit.roll;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;

/** The roll as a table that can be corrected and loaded again. */
@ApplicationScoped
class RollExport {
    @Inject
    Sql sql;

    /** Who voted is told only after the close: exports taken one after another would show when each did. */
    @Transactional
    void write(Election election, SheetWriter sheet) {
        record Row(
                String reference,
                String name,
                String email,
                String district,
                String cameBy,
                boolean revoked,
                boolean voted) {}
        int columns = election.state().sealed() ? 7 : 6;
        sheet.row(Stream.of(
                        "roll.numberColumn",
                        "roll.name",
                        "roll.emailColumn",
                        "roll.district",
                        "roll.cameByColumn",
                        "roll.mayVoteColumn",
                        "roll.votedColumn")
                .limit(columns)
                .map(Words::say)
                .toList());
        // Worded once, and not for each of a million rows.
        Map<String, String> ways = Stream.of("registering", "account", "staff")
                .collect(Collectors.toMap(way -> way, way -> Words.say("roll.cameBy", way)));
        String yes = Words.say("roll.yes");
        String no = Words.say("roll.no");
        sql.each(
                Row.class,
                """
                select coalesce(reference, '') as reference, case when name_key = '' then '' else name end as name,
                    coalesce(email, '') as email, district, revoked, voted,
                    case when registered then 'registering' when subject is not null then 'account' else 'staff' end as came_by
                from voter where election_id = ? and name is not null order by id""",
                row -> sheet.row(List.of(
                                row.reference(),
                                row.name(),
                                row.email(),
                                row.district(),
                                ways.getOrDefault(row.cameBy(), ""),
                                row.revoked() ? no : yes,
                                row.voted() ? yes : no)
                        .subList(0, columns)),
                election.id());
    }
}
