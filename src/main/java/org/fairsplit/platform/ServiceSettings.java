package org.fairsplit.platform;

import io.smallrye.config.ConfigMapping;
import java.util.Map;
import java.util.Optional;

/**
 * The operator's variables for outside services: FAIRSPLIT_SMTP_HOST is {@code smtp().get("host")}. Each feature checks
 * its own at the start, so that an error can name the variable and say what it takes.
 */
@ConfigMapping(prefix = "fairsplit")
public interface ServiceSettings {
    Map<String, String> smtp();

    Map<String, String> oidc();

    Map<String, String> map();

    Optional<String> metricsToken();

    Optional<String> trustedProxies();
}
