package org.fairsplit.waysin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.platform.Sql;

/** What may show that someone registers many times. None of it is proof. */
@ApplicationScoped
public class AbuseSigns {
    private static final int MOST = 10;
    private static final String EVERYONE = """
            select name, email, mailbox_key from voter where election_id = ? and registered and not revoked
            union all select name, email, mailbox_key from registration where election_id = ? and not declined""";

    /** @param examples a few of its addresses */
    public record Group(String label, long people, String examples) {}

    /**
     * @param variants addresses that differ only in dots or in what follows a plus
     * @param numbered addresses that differ only in their digits
     */
    public record Report(
            long registered, List<Group> variants, List<Group> numbered, List<Group> names, List<Group> domains) {}

    @Inject
    Sql sql;

    public Report of(long electionId) {
        return new Report(
                sql.number(
                        "select count(*) from voter where election_id = ? and registered and not revoked", electionId),
                groups(electionId, "mailbox_key", 2),
                groups(
                        electionId,
                        "case when mailbox_key ~ '[0-9].*@' then regexp_replace(mailbox_key, '[0-9]+(?=.*@)', '#', 'g') end",
                        3),
                groups(electionId, "lower(name)", 2),
                groups(electionId, "split_part(email, '@', 2)", 1));
    }

    private List<Group> groups(long electionId, String label, int least) {
        return sql.all(Group.class, """
                select label, count(*) as people, array_to_string((array_agg(email order by email))[1:4], ', ') as examples
                from (select %s as label, email from (%s) as everyone) as labelled where label is not null
                group by 1 having count(*) >= ? order by 2 desc, 1 limit ?""".formatted(label, EVERYONE), electionId, electionId, least, MOST);
    }
}
