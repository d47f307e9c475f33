package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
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
        return sql.one(Role.class, """
                select role from election e join election_role r on r.election_id = coalesce(e.rehearsal_of, e.id)
                where e.id = ? and r.account_id = ?""", electionId, staff.id());
    }

    public List<Member> of(long electionId) {
        return TeamRole.find("""
                select a.id, a.email, a.name, r.role from TeamRole r join Account a on a.id = r.accountId
                where r.electionId = ?1 order by a.email""", electionId).project(Member.class).list();
    }

    /** In one statement, so that a form that is sent twice at once does not fail. */
    @Transactional
    public void assign(long electionId, long accountId, Role role) {
        TeamRole.getEntityManager()
                .createQuery("""
                insert into TeamRole (electionId, accountId, role) values (?1, ?2, ?3)
                on conflict (electionId, accountId) do update set role = excluded.role""")
                .setParameter(1, electionId)
                .setParameter(2, accountId)
                .setParameter(3, role)
                .executeUpdate();
    }

    @Transactional
    public void remove(long electionId, long accountId) {
        TeamRole.delete("electionId = ?1 and accountId = ?2", electionId, accountId);
    }
}
