package org.fairsplit.access;

import java.util.Map;

/** For tests of what is done with claims. Checking the tokens that carry them is KeycloakIT's. */
public final class Identities {
    private Identities() {}

    public static Identity of(Map<String, Object> claims) {
        return new Identity(claims);
    }
}
