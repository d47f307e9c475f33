package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicUrlTest {
    @ParameterizedTest
    @CsvSource({
        "HTTPS://Vote.Example.org/, https://vote.example.org",
        "https://vote.example.org:443, https://vote.example.org",
        "http://vote.example.org:443, http://vote.example.org:443",
        "http://[::1]:8080, http://[::1]:8080"
    })
    void becomesAnOrigin(String given, String origin) {
        assertThat(PublicUrl.checked(given)).isEqualTo(origin);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vote.example.org", "https://example.org/vote", "ftp://example.org", "https://a@b", ""})
    void anythingElseIsRefused(String given) {
        assertThatThrownBy(() -> PublicUrl.checked(given)).hasMessageContaining("'" + given + "'");
    }
}
