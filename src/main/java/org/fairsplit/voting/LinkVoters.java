package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.web.Visit;

/**
 * Voters of an election that takes anyone with its link. A browser is one voter, known by a lasting cookie. It takes
 * one of the places only when it casts a ballot, so looking spends nothing.
 */
@ApplicationScoped
public class LinkVoters implements Checklist.Contributor {
    private static final String COOKIE = "browser";
    // The longest that browsers keep a cookie.
    private static final Duration LIFETIME = Duration.ofDays(400);

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    WaySettings waySettings;

    @Inject
    ServerSecret secret;

    @Inject
    Sql sql;

    Voter ofThisBrowser(Election election) {
        long id = visit.cookie(COOKIE)
                .flatMap(signed -> secret.verify(COOKIE + election.id(), signed))
                .map(Long::valueOf)
                .orElseGet(Voter::unorderedId);
        visit.setLastingCookie(
                COOKIE, secret.sign(COOKIE + election.id(), Long.toString(id), LIFETIME), election.path(), LIFETIME);
        return new Voter(id, "");
    }

    boolean hasRoomFor(Election election, Voter voter) {
        return sql.exists("select from voter where id = ? and election_id = ?", voter.id(), election.id())
                || sql.number(
                                "select count(*) from voter where election_id = ? and name is null and not revoked",
                                election.id())
                        < waySettings.of(election).mostVoters();
    }

    /** False if all places are taken. Once voting has closed it takes none, and leaves the refusal to the box. */
    @Transactional
    boolean takePlace(long electionId, Voter voter) {
        Election election = elections.holdUntilClose(electionId);
        if (!election.accepting()) {
            return true;
        }
        Lock.PLACES.hold(sql, electionId);
        boolean room = hasRoomFor(election, voter);
        if (room) {
            sql.update(
                    "insert into voter (id, election_id) values (?, ?) on conflict do nothing", voter.id(), electionId);
        }
        return room;
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        if (!election.admission().byLink()) {
            return List.of();
        }
        return List.of(
                new Checklist.Item(
                        Checklist.Status.ADVICE,
                        Words.say("ways.linkAdvice", waySettings.of(election).mostVoters()),
                        election.staffPath() + "/ways-in"),
                Checklist.Item.of(
                        !election.terms().takesPaper() && election.districts().isEmpty(),
                        Words.say("ways.linkFits"),
                        Words.say("ways.linkMisfits"),
                        election.staffPath() + "/settings"));
    }
}
