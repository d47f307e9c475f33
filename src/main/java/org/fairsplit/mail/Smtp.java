package org.fairsplit.mail;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Optional;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.platform.Settings;
import org.fairsplit.web.Refusal;

/** The mail server that the operator named, if any. Wrong settings stop the start. */
@Startup
@ApplicationScoped
class Smtp {
    private final Optional<SmtpSettings> settings;
    private final String ownHost;

    @Inject
    Smtp(ServiceSettings given, Settings site) {
        this(
                SmtpSettings.read(name -> given.smtp().getOrDefault(name, "")),
                URI.create(site.publicUrl()).getHost());
    }

    Smtp(Optional<SmtpSettings> settings, String ownHost) {
        this.settings = settings;
        this.ownHost = ownHost;
    }

    boolean configured() {
        return settings.isPresent();
    }

    SmtpSettings require() {
        return settings.orElseThrow(() -> Refusal.conflict("No mail server is set up, so nothing can be sent."));
    }

    SmtpConnection connect() throws Undelivered {
        return new SmtpConnection(require(), ownHost);
    }

    SendingRate rate() {
        return settings.map(SmtpSettings::rate).orElse(SendingRate.UNKNOWN);
    }
}
