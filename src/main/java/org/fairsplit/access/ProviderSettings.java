package org.fairsplit.access;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairsplit.platform.Loopback;
import org.fairsplit.platform.StartRefused;

/**
 * The FAIRSPLIT_OIDC_ variables, checked.
 *
 * @param clients those whose tokens the API takes; empty for any
 */
record ProviderSettings(String issuer, String secret, Set<String> clients) {
    static Optional<ProviderSettings> of(String url, String secret) {
        String issuer = url.strip().replaceAll("/+$", "");
        if (issuer.isEmpty()) {
            return Optional.empty();
        }
        if (!Loopback.isSafeForSecrets(issuer)) {
            throw new StartRefused("FAIRSPLIT_OIDC_URL must be the realm's address, like"
                    + " https://login.example.org/realms/fairsplit. Only on this machine may it start with http://.");
        }
        if (secret.isBlank()) {
            throw new StartRefused("FAIRSPLIT_OIDC_URL is set, so FAIRSPLIT_OIDC_SECRET must be too.");
        }
        return Optional.of(new ProviderSettings(issuer, secret, Set.of()));
    }

    /** Names are separated by commas. */
    ProviderSettings onlyFor(String list) {
        List<String> names = list.isBlank() ? List.of() : List.of(list.strip().split("\\s*,\\s*", -1));
        if (names.contains("")) {
            throw new StartRefused("FAIRSPLIT_OIDC_CLIENTS must list client IDs, such as importer,reports.");
        }
        return new ProviderSettings(issuer, secret, Set.copyOf(names));
    }

    boolean takesTokensOf(String client) {
        return clients.isEmpty() || clients.contains(client);
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return issuer;
    }
}
