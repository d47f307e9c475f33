package org.fairsplit.voting;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.web.Visit;

/**
 * What a voter's browser carries between pages, all in cookies under the election's address: who they are, their
 * unfinished rankings and their receipts. The server keeps nothing, so any node can serve the next page.
 */
@ApplicationScoped
@Named
@Unremovable
public class VoterSession {
    private static final String VOTER = "voter";
    private static final String KIOSK = "kiosk";
    private static final String DRAFT = Visit.DRAFT_COOKIE;
    private static final String RECEIPT = "receipt-";
    private static final String ARRIVED = "arrived";
    private static final String SEPARATOR = "\0";
    private static final int CODE_ENDING = 4;
    private static final Duration JUST_SIGNED_IN = Duration.ofMinutes(15);
    private static final Duration LIFETIME = Duration.ofHours(2);
    private static final Duration KIOSK_LIFETIME = Duration.ofMinutes(20);

    @Inject
    Visit visit;

    @Inject
    ServerSecret secret;

    @Inject
    Roll roll;

    @Inject
    Clock clock;

    /** For someone who came in without a code. */
    public void start(Election election, Voter voter) {
        start(election, voter, "");
    }

    /** A draft survives only for the voter who made it. */
    void start(Election election, Voter voter, String code) {
        start(election, voter, code, lifetime());
    }

    /** Turns this browser into a kiosk, with a voter whom the help desk has identified. */
    public void startAtKiosk(Election election, Voter voter) {
        startKiosk(election);
        start(election, voter, "", KIOSK_LIFETIME);
        markArrival(election);
    }

    private void start(Election election, Voter voter, String code, Duration lifetime) {
        String ownDraft = owner(election, voter) + ".";
        for (String name : visit.cookieNames()) {
            if (name.startsWith(RECEIPT)
                    || (name.startsWith(DRAFT) && !visit.cookie(name).orElse("").startsWith(ownDraft))) {
                visit.clearCookie(name, election.path());
            }
        }
        String name = election.admission().byLink()
                ? ""
                : roll.person(election.id(), voter.id()).name();
        String content = String.join(
                SEPARATOR,
                voter.id() + " " + voter.codeMark() + " " + voter.district(),
                Identifiers.isName(name) || code.isEmpty() ? name : "",
                code.substring(Math.max(0, code.length() - CODE_ENDING)),
                clock.instant().toString());
        visit.setCookie(VOTER, secret.sign(VOTER + election.id(), content, lifetime), election.path());
    }

    /** Tells the next page, and only that one, that its visitor has just shown who they are. */
    public void markArrival(Election election) {
        visit.setCookie(ARRIVED, "now", election.path());
    }

    boolean takeArrival(Election election) {
        boolean arrived = visit.cookie(ARRIVED).isPresent();
        if (arrived) {
            visit.clearCookie(ARRIVED, election.path());
        }
        return arrived;
    }

    /** Says whose session this is, for whoever picks the device up next. */
    public String whose(Election election) {
        List<String> parts = parts(election);
        if (parts.size() < 4 || (parts.get(1) + parts.get(2)).isEmpty()) {
            return visit.texts().get("entry.as.someone");
        }
        return parts.get(1).isEmpty()
                ? visit.texts().get("entry.as.code", parts.get(2))
                : visit.texts().get("entry.as.name", parts.get(1));
    }

    /**
     * Whether the session alone may replace a ballot: it began a moment ago, and has not cast one on this budget.
     * Otherwise the person at the device may be someone else.
     */
    boolean vouchesFor(Election election, Budget budget) {
        List<String> parts = parts(election);
        return parts.size() == 4
                && Instant.parse(parts.get(3)).plus(JUST_SIGNED_IN).isAfter(clock.instant())
                && visit.cookie(RECEIPT + budget.id()).isEmpty();
    }

    /** Whether the voter can show who they are by typing a code. */
    public boolean cameByCode(Election election) {
        return voter(election).filter(voter -> !voter.codeMark().isEmpty()).isPresent();
    }

    public Optional<Voter> voter(Election election) {
        return parts(election).stream().findFirst().map(text -> {
            String[] words = text.split(" ", 3);
            return new Voter(Long.parseLong(words[0]), words[2], words[1]);
        });
    }

    /** The voter, their name, the ending of their code and the start. A session of release 1.0.0 has only the first. */
    private List<String> parts(Election election) {
        return visit.cookie(VOTER)
                .flatMap(signed -> secret.verify(VOTER + election.id(), signed))
                .map(text -> List.of(text.split(SEPARATOR, -1)))
                .orElse(List.of());
    }

    void signOut(Election election) {
        visit.clearCookie(VOTER, election.path());
    }

    /** Leaves nothing of the voter in the browser. */
    void finish(Election election) {
        signOut(election);
        visit.cookieNames().stream()
                .filter(name -> name.startsWith(DRAFT)
                        || name.startsWith(RECEIPT)
                        || name.equals(ARRIVED)
                        || name.equals(Wishes.COOKIE))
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

    public boolean kiosk() {
        return visit.cookie(KIOSK).filter("on"::equals).isPresent();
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

    /** Keeps the list of a form whose session has ended, unless the browser now holds another voter's draft. */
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
