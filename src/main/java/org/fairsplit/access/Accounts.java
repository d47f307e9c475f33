package org.fairsplit.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fairsplit.audit.Audit;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** Built-in accounts: inviting, disabling, resetting and checking passwords. */
@ApplicationScoped
@Transactional
public class Accounts {
    static final String LINK_PATH = "/staff/welcome/";

    /** The link is for its holder to set a password. It is shown once. */
    public record Invitation(Staff person, String path) {}

    public record Listed(Staff person, boolean disabled, boolean activated) {}

    /** What someone chooses when they open their link. */
    record Activation(String name, String password) {
        /** Without the password. */
        @Override
        public String toString() {
            return name;
        }
    }

    private final StaffTokens tokens;
    private final Audit audit;
    private final Sql sql;

    Accounts(StaffTokens tokens, Audit audit, Sql sql) {
        this.tokens = tokens;
        this.audit = audit;
        this.sql = sql;
    }

    public boolean none() {
        return Account.count() == 0;
    }

    public Optional<Staff> byEmail(String email) {
        return Account.byEmail(email).map(Account::asStaff);
    }

    /** For an account whose password the program chooses, as the demo's. */
    public Staff create(String email, String name, Level level, String password) {
        Account account = Account.create(email, name, level);
        account.passwordHash = Passwords.hash(password);
        return account.asStaff();
    }

    List<Listed> all() {
        return Account.<Account>list("order by email").stream()
                .map(account -> new Listed(
                        account.asStaff(), account.disabled, account.passwordHash != null || account.subject != null))
                .toList();
    }

    Optional<Staff> withPassword(String email, String password) {
        Optional<Account> account = Account.byEmail(email).filter(found -> !found.disabled);
        if (Passwords.matches(password, account.map(found -> found.passwordHash).orElse(null))) {
            return account.map(Account::asStaff);
        }
        account.ifPresentOrElse(
                found -> audit.record(null, found.email, "sign-in-failed", ""),
                () -> Log.info("A sign-in named an unknown or disabled account."));
        return Optional.empty();
    }

    /** @deprecated Pass the address and the level. */
    @Deprecated
    public Invitation invite(Staff actor, Form form) {
        return invite(actor, form.email("email"), AccountsResource.level(form), form.validation());
    }

    /** @param email checked, and in lower case */
    public Invitation invite(Staff actor, String email, Level level, Validation validation) {
        if (Account.byEmail(email).isPresent()) {
            validation.reject("email", "account.exists");
        }
        validation.requireValid();
        Account account = Account.create(email, email, level);
        audit.record(null, actor.email(), "account-invited", account.withLevel(level));
        return linkFor(account);
    }

    /** The old password, the sessions and the API tokens all stop working. */
    Invitation reset(Staff actor, long accountId) {
        Account account = someoneElse(actor, accountId);
        account.passwordHash = null;
        tokens.endAll(accountId);
        audit.record(null, actor.email(), "account-reset", account.email);
        return linkFor(account);
    }

    void setDisabled(Staff actor, long accountId, boolean disabled) {
        Account account = someoneElse(actor, accountId);
        account.disabled = disabled;
        tokens.endAll(accountId);
        audit.record(null, actor.email(), disabled ? "account-disabled" : "account-enabled", account.email);
    }

    void setLevel(Staff actor, long accountId, Level level, Validation validation) {
        Account account = someoneElse(actor, accountId);
        validation.requireValid();
        account.level = level;
        audit.record(null, actor.email(), "account-level-changed", account.withLevel(level));
    }

    Staff createFirstAdministrator(String token, String email, Activation chosen, Validation validation) {
        sql.update("lock table account in exclusive mode");
        if (!none()) {
            throw spentLink();
        }
        validation.requireValid();
        return activate(Account.create(email, email, Level.ADMINISTRATOR), token, chosen, validation);
    }

    Staff acceptLink(Staff holder, String token, Activation chosen, Validation validation) {
        return activate(Account.byId(holder.id()), token, chosen, validation);
    }

    void changePassword(Staff staff, String password, Validation validation) {
        Passwords.checkNew(password, staff.email(), validation);
        validation.requireValid();
        Account.byId(staff.id()).passwordHash = Passwords.hash(password);
        tokens.endSessions(staff.id());
        audit.record(null, staff.email(), "password-changed", "");
    }

    static Refusal spentLink() {
        return new Refusal(404, Message.of("signIn.spentLink"));
    }

    private Staff activate(Account account, String token, Activation chosen, Validation validation) {
        String name = validation.required("name", chosen.name(), 100, "account.name");
        Passwords.checkNew(chosen.password(), account.email, validation);
        validation.requireValid();
        if (!tokens.spend(token)) {
            throw spentLink();
        }
        account.name = name;
        account.passwordHash = Passwords.hash(chosen.password());
        tokens.endAll(account.id);
        audit.record(null, account.email, "password-set", "");
        return account.asStaff();
    }

    private Invitation linkFor(Account account) {
        return new Invitation(account.asStaff(), LINK_PATH + tokens.issue(StaffTokens.Kind.LINK, account.id, ""));
    }

    // Nobody changes their own account, so the last administrator cannot lock everyone out.
    private static Account someoneElse(Staff actor, long accountId) {
        if (actor.id() == accountId) {
            throw Refusal.because("accountsPage.ownAccount");
        }
        return Account.byId(accountId);
    }
}
