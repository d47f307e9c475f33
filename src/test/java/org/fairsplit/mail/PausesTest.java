package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.AuthenticationFailedException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.testing.MovableClock;
import org.junit.jupiter.api.Test;

class PausesTest {
    private final MovableClock clock = new MovableClock();
    private final Pauses pauses = new Pauses(clock);

    @Test
    void aRefusedAccountBacksOffFurtherThanAServerThatIsDownAndAMailThatGoesEndsIt() {
        var tooManySignIns = Undelivered.connecting(
                new AuthenticationFailedException("454 4.7.0 Too many login attempts, please try again later."));
        assertThat(seconds(tooManySignIns)).startsWith(1L, 2L, 4L).endsWith(512L, 600L, 600L);
        assertThat(pauses.over()).isFalse();

        pauses.sent();
        assertThat(seconds(Undelivered.server("Connection refused")))
                .startsWith(1L, 2L)
                .endsWith(60L, 60L);
    }

    @Test
    void aPauseEndsByTheClock() {
        seconds(Undelivered.server("Connection refused"));
        clock.advance(Duration.ofSeconds(30));
        assertThat(pauses.over()).isFalse();
        clock.advance(Duration.ofSeconds(31));
        assertThat(pauses.over()).isTrue();
    }

    private List<Long> seconds(Undelivered outage) {
        return Stream.generate(() -> pauses.begin(outage))
                .limit(12)
                .map(Duration::toSeconds)
                .toList();
    }
}
