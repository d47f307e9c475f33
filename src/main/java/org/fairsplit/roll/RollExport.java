package org.fairsplit.roll;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.platform.Sql;

/** The roll as a table that can be corrected and loaded again. */
@ApplicationScoped
class RollExport {
    @Inject
    Sql sql;

    /** Who voted is told only after the close: exports taken one after another would show when each did. */
    @Transactional
    void write(Election election, SheetWriter sheet) {
        int columns = election.state().sealed() ? 7 : 6;
        sheet.row(List.of("Number", "Name", "E-mail address", "District", "Came by", "May vote", "Voted")
                .subList(0, columns));
        sql.forEach(
                """
                select coalesce(reference, ''), case when name_key = '' then '' else name end, coalesce(email, ''), district,
                    case when registered then 'registering' when subject is not null then 'account' else 'staff' end,
                    case when revoked then 'no' else 'yes' end, case when voted then 'yes' else 'no' end
                from voter where election_id = ? and name is not null order by id""",
                row -> {
                    List<String> cells = new ArrayList<>();
                    for (int column = 1; column <= columns; column++) {
                        cells.add(row.getString(column));
                    }
                    sheet.row(cells);
                },
                election.id());
    }
}
