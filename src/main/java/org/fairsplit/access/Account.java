package org.fairsplit.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Locale;
import java.util.Optional;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

@Entity
public class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String email;
    public String name;

    @Enumerated(EnumType.STRING)
    public Level level;

    public boolean disabled;
    public @Nullable String passwordHash;
    public @Nullable String subject;

    static Account create(String email, String name, Level level) {
        var account = new Account();
        account.email = email;
        account.name = name;
        account.level = level;
        account.persist();
        return account;
    }

    static Optional<Account> byEmail(String email) {
        return Account.<Account>find("email", email.toLowerCase(Locale.ROOT)).firstResultOptional();
    }

    static Account byId(long id) {
        return Account.<Account>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    Staff asStaff() {
        return new Staff(id, email, name, level);
    }

    /** For the audit log. */
    Message withLevel(Level given) {
        return Message.of("auditAccounts.level", email, Message.of("access.level", given));
    }
}
