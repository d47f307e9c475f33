package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.fairsplit.platform.Sql;

/** Who has which role in an election. */
@ApplicationScoped
public class Teams {
    public record Member(long accountId, String email, String name, Role role) {}

    private final Sql sql;

    Teams(Sql sql) {
        this.sql = sql;
    }

    /** An administrator organises every election. A rehearsal has the team of the election that it rehearses. */
    public Optional<Role> roleOf(Staff staff, long electionId) {
        if (staff.administers()) {
            return Optional.of(Role.ORGANISER);
        }
        return sql.first("""
                select role from election e join election_role r on r.election_id = coalesce(e.rehearsal_of, e.id)
                where e.id = ? and r.account_id = ?""", row -> Role.valueOf(row.getString(1)), electionId, staff.id());
    }

    public List<Member> of(long electionId) {
        return sql.list(
                """
                select a.id, a.email, a.name, r.role from election_role r join account a on a.id = r.account_id
                where r.election_id = ? order by a.email""",
                row -> new Member(row.getLong(1), row.getString(2), row.getString(3), Role.valueOf(row.getString(4))),
                electionId);
    }

    public void assign(long electionId, long accountId, Role role) {
        sql.update("""
                insert into election_role values (?, ?, ?)
                on conflict (election_id, account_id) do update set role = excluded.role""", electionId, accountId, role);
    }

    public void remove(long electionId, long accountId) {
        sql.update("delete from election_role where election_id = ? and account_id = ?", electionId, accountId);
    }
}
