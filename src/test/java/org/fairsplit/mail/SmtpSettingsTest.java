package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.fairsplit.platform.StartRefused;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpSettingsTest {
    @Test
    void withoutAHostThereIsNoMail() {
        assertThat(SmtpSettings.read(name -> name.equals("port") ? "587" : "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "smtp.example.org, '', '', STARTTLS",
        "smtp.example.org, 25, '', STARTTLS",
        "127.0.0.1.example.org, 25, '', STARTTLS",
        "smtp.example.org, 465, '', IMPLICIT",
        "localhost, 25, '', NONE",
        "relay.example.org, 25, None, NONE"
    })
    void mailToAnotherHostIsEncryptedUnlessTheOperatorSaysNot(
            String host, String port, String tls, SmtpSettings.Tls expected) {
        assertThat(read(Map.of("host", host, "port", port, "tls", tls)).tls()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "from, '', FAIRSPLIT_SMTP_FROM",
        "from, Town <vote@example.org>, FAIRSPLIT_SMTP_FROM",
        "port, smtp, FAIRSPLIT_SMTP_PORT",
        "port, 70000, FAIRSPLIT_SMTP_PORT",
        "tls, yes, FAIRSPLIT_SMTP_TLS",
        "user, town, FAIRSPLIT_SMTP_PASSWORD",
        "rate, 2000, FAIRSPLIT_SMTP_RATE",
        "rate, 0/day, FAIRSPLIT_SMTP_RATE",
        "rate, '2,000/day', FAIRSPLIT_SMTP_RATE",
        "oauth.url, http://login.example.org/token, FAIRSPLIT_SMTP_OAUTH_URL must be",
        "oauth.url, https://login.example.org/token, FAIRSPLIT_SMTP_OAUTH_CLIENT",
        "oauth.client, voting, FAIRSPLIT_SMTP_OAUTH_URL",
        "connections, 0, FAIRSPLIT_SMTP_CONNECTIONS"
    })
    void aWrongSettingIsNamed(String name, String value, String named) {
        assertThatThrownBy(() -> read(Map.of(name, value)))
                .isInstanceOf(StartRefused.class)
                .hasMessageContaining(named);
    }

    @Test
    void theUsualNumberOfConnectionsIsWhatMicrosoftAllows() {
        assertThat(read(Map.of()).connections()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "2000/day, 2000, PT0S",
        "2000/day, 30000, P14D",
        "'30/minute, 10000/Day', 30000, P2DT5H33M",
        "'1/minute, 10000/day', 30000, P20DT19H59M",
        "none, 30000, PT0S"
    })
    void theSlowestLimitDecidesHowLongARollTakes(String rate, int mails, Duration expected) {
        assertThat(read(Map.of("rate", rate)).rate().timeFor(mails)).isEqualTo(expected);
    }

    private static SmtpSettings read(Map<String, String> given) {
        var all = new HashMap<>(Map.of("host", "smtp.example.org", "from", "vote@example.org"));
        all.putAll(given);
        return SmtpSettings.read(name -> all.getOrDefault(name, "")).orElseThrow();
    }
}
