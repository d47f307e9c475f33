package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Visit;

/**
 * What a voter's browser carries between pages, all in cookies under the election's address: who they are, their
 * unfinished rankings and their receipts. The server keeps nothing, so any node can serve the next page.
 */
@ApplicationScoped
public class VoterSession {
    private static final String VOTER = "voter";
    private static final String KIOSK = "kiosk";
    private static final String DRAFT = Visit.DRAFT_COOKIE;
    private static final String RECEIPT = "receipt-";
    private static final Duration LIFETIME = Duration.ofHours(2);
    private static final Duration KIOSK_LIFETIME = Duration.ofMinutes(20);

    @Inject
    Visit visit;

    @Inject
    ServerSecret secret;

    /** A draft survives only for the voter who made it. */
    public void start(Election election, Voter voter) {
        String ownDraft = owner(election, voter) + ".";
        for (String name : visit.cookieNames()) {
            if (name.startsWith(RECEIPT)
                    || (name.startsWith(DRAFT) && !visit.cookie(name).orElse("").startsWith(ownDraft))) {
                visit.clearCookie(name, election.path());
            }
        }
        visit.setCookie(
                VOTER,
                secret.sign(
                        VOTER + election.id(),
                        voter.id() + " " + voter.codeMark() + " " + voter.district(),
                        lifetime()),
                election.path());
    }

    Optional<Voter> voter(Election election) {
        return visit.cookie(VOTER)
                .flatMap(signed -> secret.verify(VOTER + election.id(), signed))
                .map(text -> {
                    String[] parts = text.split(" ", 3);
                    return new Voter(Long.parseLong(parts[0]), parts[2], parts[1]);
                });
    }

    void signOut(Election election) {
        visit.clearCookie(VOTER, election.path());
    }

    /** Leaves nothing of the voter in the browser. */
    void finish(Election election) {
        signOut(election);
        visit.cookieNames().stream()
                .filter(name -> name.startsWith(DRAFT) || name.startsWith(RECEIPT))
                .forEach(name -> visit.clearCookie(name, election.path()));
    }

    /** Someone is about to sign in. If they fail or give up, they must not land in the last voter's session. */
    public void makeWay(Election election) {
        signOut(election);
        election.budgets().forEach(budget -> visit.clearCookie(RECEIPT + budget.id(), election.path()));
    }

    /** The clerk may have voted in this browser. */
    public void startKiosk(Election election) {
        makeWay(election);
        election.budgets().forEach(budget -> visit.clearCookie(DRAFT + budget.id(), election.path()));
        visit.setCookie(KIOSK, "on", election.path());
    }

    boolean kiosk() {
        return visit.cookie(KIOSK).isPresent();
    }

    /** Marks a draft as one voter's without saying who that is. */
    String owner(Election election, Voter voter) {
        return HexFormat.of().formatHex(secret.hash("draft", election.id(), voter.id()), 0, 8);
    }

    Ranking draft(Budget budget, String owner) {
        return visit.cookie(DRAFT + budget.id())
                .filter(value -> value.startsWith(owner + "."))
                .map(value -> Ranking.salvage(value.substring(owner.length() + 1), budget))
                .orElse(Ranking.EMPTY);
    }

    /** The ballot's script writes the same cookie at every tap. */
    void saveDraft(Election election, Budget budget, String owner, Ranking ranking) {
        if (ranking.isEmpty()) {
            visit.clearCookie(DRAFT + budget.id(), election.path());
        } else if (owner.matches("[0-9a-f]{16}")) {
            visit.setScriptCookie(DRAFT + budget.id(), owner + "." + ranking.text(), election.path());
        }
    }

    /** For a form that comes with no session of its own. It never takes the place of another voter's draft. */
    void rescueDraft(Election election, Budget budget, String owner, Ranking ranking) {
        if (visit.cookie(DRAFT + budget.id())
                .filter(value -> !value.startsWith(owner + "."))
                .isEmpty()) {
            saveDraft(election, budget, owner, ranking);
        }
    }

    /** The browser keeps the receipt, so it can be shown even if the box is sealed a moment after the cast. */
    void confirm(Election election, Budget budget, String receipt) {
        visit.clearCookie(DRAFT + budget.id(), election.path());
        visit.setCookie(
                RECEIPT + budget.id(), secret.sign(RECEIPT + budget.id(), receipt, lifetime()), election.path());
    }

    Optional<String> receipt(Budget budget) {
        return visit.cookie(RECEIPT + budget.id()).flatMap(signed -> secret.verify(RECEIPT + budget.id(), signed));
    }

    private Duration lifetime() {
        return kiosk() ? KIOSK_LIFETIME : LIFETIME;
    }
}
