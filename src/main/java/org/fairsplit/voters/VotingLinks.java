package org.fairsplit.voters;

import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Loopback;

/** The addresses that voters are given. */
public final class VotingLinks {
    private VotingLinks() {}

    public static String entry(String publicUrl, Election election) {
        return publicUrl + election.path() + "/vote";
    }

    /** For staff, if the site's address works only on the machine that serves it. */
    public static Optional<String> warning(String publicUrl) {
        return Optional.of(publicUrl)
                .filter(url -> url.matches("https?://" + Loopback.HOST_IN_URL + "(:\\d+)?"))
                .map(url -> Words.say("voter.loopback", url));
    }

    /** The code follows a #, which browsers do not send, so it reaches no proxy's log. */
    public static String withCode(String publicUrl, Election election, String code) {
        return entry(publicUrl, election) + "#" + code;
    }
}
