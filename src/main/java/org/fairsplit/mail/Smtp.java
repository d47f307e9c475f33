package org.fairsplit.mail;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.platform.Settings;
import org.fairsplit.web.Refusal;

/** The mail server that the operator named, if any. Wrong settings stop the start. */
@Startup
@ApplicationScoped
class Smtp {
    /** Longer than the waits of a rate by the minute, and shorter than the five minutes after which servers hang up. */
    private static final Duration LONGEST_IDLE = Duration.ofMinutes(4);

    private record Idle(SmtpConnection connection, Instant since) {}

    private final BlockingDeque<Idle> idle = new LinkedBlockingDeque<>();
    private final Optional<SmtpSettings> settings;
    private final String ownHost;
    private final Clock clock;

    @Inject
    Smtp(ServiceSettings given, Settings site, Clock clock) {
        this(
                SmtpSettings.read(name -> given.smtp().getOrDefault(name, "")),
                URI.create(site.publicUrl()).getHost(),
                clock);
    }

    Smtp(Optional<SmtpSettings> settings, String ownHost, Clock clock) {
        this.settings = settings;
        this.ownHost = ownHost;
        this.clock = clock;
    }

    boolean configured() {
        return settings.isPresent();
    }

    SmtpSettings require() {
        return settings.orElseThrow(() -> Refusal.because("mailing.noServer"));
    }

    /** A new connection. It replaces one that is kept, because providers allow only a few. */
    SmtpConnection connect() throws Undelivered {
        Optional.ofNullable(idle.pollLast())
                .ifPresent(oldest -> oldest.connection().close());
        return new SmtpConnection(require(), ownHost, clock);
    }

    /** A kept connection if there is one, since providers refuse an account that signs in often. */
    SmtpConnection borrow() throws Undelivered {
        Idle latest = idle.pollFirst();
        return latest == null ? connect() : latest.connection();
    }

    void keep(SmtpConnection connection) {
        if (connection.isOpen()) {
            idle.addFirst(new Idle(connection, clock.instant()));
        }
    }

    void closeUnused() {
        for (Idle kept : idle) {
            if (kept.since().plus(LONGEST_IDLE).isBefore(clock.instant()) && idle.remove(kept)) {
                kept.connection().close();
            }
        }
    }

    SendingRate rate() {
        return settings.map(SmtpSettings::rate).orElse(SendingRate.UNKNOWN);
    }
}
