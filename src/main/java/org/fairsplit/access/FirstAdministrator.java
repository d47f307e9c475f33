package org.fairsplit.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.fairsplit.platform.Settings;

/** There is no default password: while there is no account, each start prints a link that creates the first. */
@ApplicationScoped
class FirstAdministrator {
    void printLink(
            @Observes StartupEvent start, Settings settings, SignIn signIn, Accounts accounts, StaffTokens tokens) {
        if (signIn.builtIn() && !settings.demo() && accounts.none()) {
            String token = tokens.issue(StaffTokens.Kind.FIRST_ADMINISTRATOR, null, "");
            System.out.println("Create the first administrator with this one-time link:\n  " + settings.publicUrl()
                    + Accounts.LINK_PATH + token);
        }
    }
}
