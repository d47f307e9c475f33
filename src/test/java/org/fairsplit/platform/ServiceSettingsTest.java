package org.fairsplit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServiceSettingsTest {
    @Test
    void variablesArriveAsTheyWereTypedAndBlankOnesAreUnset() {
        String password = " p${x}$$\\$,a\\,b ";
        ServiceSettings settings = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withSources(new EnvConfigSource(
                        Map.of(
                                "FAIRSPLIT_SMTP_PASSWORD", password,
                                "FAIRSPLIT_SMTP_OAUTH_URL", "https://login.example.org/token",
                                "FAIRSPLIT_SMTP_USER", "",
                                "FAIRSPLIT_OIDC_URL", " ",
                                "FAIRSPLIT_MAP_TILES", "",
                                "FAIRSPLIT_MAP_CREDIT", "${town}",
                                "FAIRSPLIT_METRICS_TOKEN", password,
                                "FAIRSPLIT_TRUSTED_PROXIES", " "),
                        EnvConfigSource.ORDINAL))
                .withMapping(ServiceSettings.class)
                .build()
                .getConfigMapping(ServiceSettings.class);

        assertThat(settings.smtp())
                .isEqualTo(Map.of("password", password, "oauth.url", "https://login.example.org/token"));
        assertThat(settings.map()).isEqualTo(Map.of("credit", "${town}"));
        assertThat(settings.oidc()).isEmpty();
        assertThat(settings.metricsToken()).contains(password);
        assertThat(settings.trustedProxies()).isEmpty();
    }
}
