package org.fairsplit.cli.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest {
    @Test
    void readsTheUrlThatHostingServicesHandOut() {
        assertThat(Login.parse("postgres://clerk:a%40b:c@localhost:5433/votes?sslmode=require", "", ""))
                .isEqualTo(new Login("jdbc:postgresql://localhost:5433/votes?sslmode=require", "clerk", "a@b:c"));
    }

    @Test
    void aSeparateUserAndPasswordWin() {
        assertThat(Login.parse("postgresql://a:b@localhost/votes", "clerk", "hush"))
                .isEqualTo(new Login("jdbc:postgresql://localhost/votes", "clerk", "hush"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost/votes", "jdbc:mysql://localhost/votes", "jdbc:postgresql://a:hush@localhost/v"})
    void anotherFormIsRefusedWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> Login.parse(url, "", ""))
                .hasMessageContaining("FAIRSPLIT_DB_URL")
                .hasMessageNotContaining("localhost");
    }
}
