package org.fairsplit.access;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fairsplit.audit.Audit;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;

/** Built-in accounts: inviting, disabling, resetting and checking passwords. */
@ApplicationScoped
@Transactional
public class Accounts {
    static final String LINK_PATH = "/staff/welcome/";

    /** The link is for its holder to set a password. It is shown once. */
    public record Invitation(Staff person, String path) {}

    public record Listed(Staff person, boolean disabled, boolean activated) {}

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

    public Invitation invite(Staff actor, Form form) {
        String email = form.email("email");
        Level level = form.choice("level", Level.class, "Choose what this person may do.");
        if (Account.byEmail(email).isPresent()) {
            form.reject("email", "There is an account with this address already.");
        }
        form.requireValid();
        Account account = Account.create(email, email, level);
        audit.record(null, actor.email(), "account-invited", email + ", " + level.label());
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

    void setLevel(Staff actor, long accountId, Form form) {
        Account account = someoneElse(actor, accountId);
        Level level = form.choice("level", Level.class, "Choose what this person may do.");
        form.requireValid();
        account.level = level;
        audit.record(null, actor.email(), "account-level-changed", account.email + ", " + level.label());
    }

    Staff createFirstAdministrator(String token, Form form) {
        String email = form.email("email");
        sql.update("lock table account in exclusive mode");
        if (!none()) {
            throw spentLink();
        }
        form.requireValid();
        return activate(Account.create(email, email, Level.ADMINISTRATOR), token, form);
    }

    Staff acceptLink(Staff holder, String token, Form form) {
        return activate(Account.byId(holder.id()), token, form);
    }

    void changePassword(Staff staff, Form form) {
        String password = Passwords.readNew(form, staff.email());
        form.requireValid();
        Account.byId(staff.id()).passwordHash = Passwords.hash(password);
        tokens.endSessions(staff.id());
        audit.record(null, staff.email(), "password-changed", "");
    }

    static Refusal spentLink() {
        return new Refusal(404, "This link has been used or has expired. Ask an administrator for a new one.");
    }

    private Staff activate(Account account, String token, Form form) {
        String name = form.required("name", 100, "Enter your name.");
        String password = Passwords.readNew(form, account.email);
        form.requireValid();
        if (!tokens.spend(token)) {
            throw spentLink();
        }
        account.name = name;
        account.passwordHash = Passwords.hash(password);
        tokens.endAll(account.id);
        audit.record(null, account.email, "password-set", "");
        return account.asStaff();
    }

    private Invitation linkFor(Account account) {
        return new Invitation(account.asStaff(), LINK_PATH + tokens.issue(StaffTokens.Kind.LINK, account.id, ""));
    }

    // So the last administrator cannot lock everyone out.
    private static Account someoneElse(Staff actor, long accountId) {
        if (actor.id() == accountId) {
            throw Refusal.conflict("You cannot do this to your own account. Ask another administrator.");
        }
        return Account.byId(accountId);
    }
}
