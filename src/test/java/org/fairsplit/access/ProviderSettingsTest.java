package org.fairsplit.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderSettingsTest {
    @Test
    void aTrailingSlashIsForgivenAndAMissingSecretIsNot() {
        assertThat(ProviderSettings.of(" https://login.example.org/realms/fairsplit/ ", "secret"))
                .map(ProviderSettings::issuer)
                .contains("https://login.example.org/realms/fairsplit");
        assertThatThrownBy(() -> ProviderSettings.of("https://login.example.org/realms/fairsplit", ""))
                .hasMessageContaining("FAIRSPLIT_OIDC_SECRET");
    }

    @ParameterizedTest
    @ValueSource(strings = {"login.example.org", "http://login.example.org/realms/a", "http://localhost.example.org"})
    void theSecretGoesToAnotherHostOnlyOverTls(String url) {
        assertThatThrownBy(() -> ProviderSettings.of(url, "secret")).hasMessageContaining("FAIRSPLIT_OIDC_URL must be");
    }
}
