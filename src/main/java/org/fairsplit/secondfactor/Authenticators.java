package org.fairsplit.secondfactor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.fairsplit.access.Staff;
import org.fairsplit.access.StaffTokens;
import org.fairsplit.audit.Audit;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Invalid;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** Adds, checks and removes authenticator apps. */
@ApplicationScoped
@Transactional
public class Authenticators {
    private static final int FREE_MISSES = 5;
    private static final int LONGEST_LOCK_MINUTES = 60;
    private static final Duration TIME_TO_SET_UP = Duration.ofMinutes(30);

    /** A key that is shown for adding to an app. The form carries the ticket, so nothing is stored until a code fits. */
    record Offer(String ticket, AppKey key) {}

    record Holder(long id, String email, String name, boolean hasApp) {}

    private record Stored(String seed, long lastStep, int misses, Instant lockedUntil) {}

    @Inject
    ServerSecret secret;

    @Inject
    StaffTokens tokens;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public boolean has(long accountId) {
        return Authenticator.count("accountId", accountId) > 0;
    }

    boolean required() {
        return SecondFactorRequirement.count() > 0;
    }

    List<Holder> enabledAccounts() {
        return sql.all(Holder.class, """
                select id, email, name, account_id is not null as has_app
                from account left join authenticator on account_id = id where not disabled order by email""");
    }

    /** The key of the ticket if that still holds, so that a mistyped code needs no new scan; otherwise a new one. */
    Offer offer(Staff staff, String ticket) {
        String seed = seedIn(staff, ticket).orElseGet(Tokens::random);
        return new Offer(secret.sign(purpose(staff), seed, TIME_TO_SET_UP), new AppKey(secret, staff.id(), seed));
    }

    /** Ends the account's sessions, which had shown no code. */
    void add(Staff staff, String ticket, String typed, Validation validation) {
        String seed = seedIn(staff, ticket)
                .orElseThrow(
                        () -> validation.reject("code", "account.setUpExpired").refusal());
        OptionalLong step = new AppKey(secret, staff.id(), seed).stepOf(digits(typed, validation), sql.now());
        if (step.isEmpty()) {
            validation.reject("code", "account.codeWrong");
        }
        validation.requireValid();
        if (!Authenticator.add(staff.id(), seed, step.getAsLong())) {
            throw Refusal.because("twoStep.hasAppAlready");
        }
        tokens.endSessions(staff.id());
        audit.record(null, staff.email(), "authenticator-added", "");
    }

    /**
     * Spends a code. Misses are counted in the database, so more nodes, addresses or sign-ins give no more guesses.
     *
     * @throws Invalid unless the code is right and unused
     */
    @Transactional(value = Transactional.TxType.REQUIRES_NEW, dontRollbackOn = Invalid.class)
    void check(Staff staff, String typed, Validation validation) {
        String code = digits(typed, validation);
        validation.requireValid();
        Stored stored = sql.one(
                        Stored.class,
                        "select seed, last_step, misses, locked_until from authenticator where account_id = ? for update",
                        staff.id())
                .orElseThrow(() -> Refusal.because("twoStep.hasNoApp"));
        Instant now = sql.now();
        if (now.isBefore(stored.lockedUntil())) {
            long minutes = Duration.between(now, stored.lockedUntil()).toMinutes() + 1;
            throw validation.reject("code", "account.codeLocked", minutes).refusal();
        }
        OptionalLong step = new AppKey(secret, staff.id(), stored.seed()).stepOf(code, now);
        if (step.isEmpty() || step.getAsLong() <= stored.lastStep()) {
            countMiss(staff, stored.misses() + 1, now);
            throw validation
                    .reject("code", step.isEmpty() ? "account.codeWrong" : "account.codeUsed")
                    .refusal();
        }
        sql.update(
                "update authenticator set last_step = ?, misses = 0 where account_id = ?",
                step.getAsLong(),
                staff.id());
    }

    /** Ends the account's sessions, since one may be on the phone that was lost. */
    void remove(Staff actor, long accountId) {
        String email = sql.one(
                        String.class,
                        "delete from authenticator using account where id = account_id and id = ? returning email",
                        accountId)
                .orElseThrow(Refusal::notFound);
        tokens.endSessions(accountId);
        audit.record(null, actor.email(), "authenticator-removed", email);
    }

    void setRequired(Staff actor, boolean required) {
        if (required && !has(actor.id())) {
            throw Refusal.because("twoStep.ownAppFirst");
        }
        if (SecondFactorRequirement.set(required)) {
            audit.record(null, actor.email(), required ? "second-factor-required" : "second-factor-optional", "");
        }
    }

    /** After a few misses, each one locks for a minute, doubling up to an hour. */
    private void countMiss(Staff staff, int misses, Instant now) {
        long minutes =
                misses < FREE_MISSES ? 0 : (long) Math.min(LONGEST_LOCK_MINUTES, Math.pow(2, misses - FREE_MISSES));
        sql.update(
                "update authenticator set misses = ?, locked_until = ? where account_id = ?",
                misses,
                now.plus(Duration.ofMinutes(minutes)),
                staff.id());
        audit.record(null, staff.email(), "sign-in-failed", Message.of("auditAccounts.wrongCode"));
    }

    private Optional<String> seedIn(Staff staff, String ticket) {
        return secret.verify(purpose(staff), ticket);
    }

    private static String purpose(Staff staff) {
        return "authenticator " + staff.id();
    }

    private static String digits(String typed, Validation validation) {
        String code = TypedCode.normalise(typed);
        if (!code.matches("\\d{6}")) {
            validation.reject("code", "account.codeLength");
        }
        return code;
    }
}
