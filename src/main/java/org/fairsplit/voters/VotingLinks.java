package org.fairsplit.voters;

import org.fairsplit.election.Election;

/** The addresses that voters are given. */
public final class VotingLinks {
    private VotingLinks() {}

    public static String entry(String publicUrl, Election election) {
        return publicUrl + election.path() + "/vote";
    }

    /** The code follows a #, which browsers do not send, so it reaches no proxy's log. */
    public static String withCode(String publicUrl, Election election, String code) {
        return entry(publicUrl, election) + "#" + code;
    }
}
