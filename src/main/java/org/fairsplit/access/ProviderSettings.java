package org.fairsplit.access;

import java.util.Optional;
import org.fairsplit.platform.Loopback;
import org.fairsplit.platform.StartRefused;

/** FAIRSPLIT_OIDC_URL and FAIRSPLIT_OIDC_SECRET, checked. */
record ProviderSettings(String issuer, String secret) {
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
        return Optional.of(new ProviderSettings(issuer, secret));
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return issuer;
    }
}
