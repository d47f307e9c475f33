package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;
import org.fairsplit.audit.Audit;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;

/** Keeps an account for each member of staff at the identity provider, so that teams and the audit log can name them. */
@ApplicationScoped
class ProviderAccounts {
    private static final String PROVIDER = "Identity provider";

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @throws Refusal with status 403 and the reason, for anyone who may not come in */
    @Transactional
    Staff admit(Identity identity) {
        Level level = identity.level().orElseThrow(() -> refusal("signIn.notStaff"));
        // Two first requests at once must not make two accounts.
        Lock.STAFF_ACCOUNT.hold(sql, identity.subject());
        Account account = Account.<Account>find("subject", identity.subject())
                .firstResultOptional()
                .orElseGet(() -> bind(identity, level));
        if (account.disabled) {
            throw refusal("signIn.disabled");
        }
        account.name = identity.name();
        address(identity).filter(email -> !email.equals(account.email)).ifPresent(email -> readdress(account, email));
        if (account.level != level) {
            account.level = level;
            audit.record(null, PROVIDER, "account-level-changed", account.withLevel(level));
        }
        return account.asStaff();
    }

    /**
     * Links a first sign-in to an account. The address must be verified, because people are added to teams by address,
     * and a built-in account with that address is taken over.
     */
    private Account bind(Identity identity, Level level) {
        String email = address(identity).orElseThrow(() -> refusal("signIn.unverified"));
        Account account = Account.byEmail(email).orElse(null);
        if (account != null && account.subject != null) {
            if (!account.disabled) {
                throw refusal("signIn.addressTaken");
            }
            readdress(account, "former-" + account.id + "." + email);
            Account.flush();
            account = null;
        }
        if (account == null) {
            account = Account.create(email, identity.name(), level);
        }
        account.subject = identity.subject();
        audit.record(null, PROVIDER, "account-linked", account.withLevel(level));
        return account;
    }

    private void readdress(Account account, String email) {
        if (Account.byEmail(email).isEmpty()) {
            audit.record(
                    null,
                    PROVIDER,
                    "account-address-changed",
                    Message.of("auditAccounts.readdressed", account.email, email));
            account.email = email;
        }
    }

    /** A service account has no e-mail address, so it is given one under the reserved domain .invalid. */
    private static Optional<String> address(Identity identity) {
        return identity.verifiedEmail()
                .or(() -> identity.serviceClient()
                        .map(client -> client.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]", "-")
                                + "@service-account.invalid"));
    }

    private static Refusal refusal(String key) {
        return new Refusal(403, Message.of(key));
    }
}
