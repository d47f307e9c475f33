package org.fairsplit.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockChangesTest {
    @Test
    void aSkippedTimeNamesTheTimesAlone() {
        var validation = new Validation();
        ClockTime.instantOf(
                ClockTime.parse("2030-03-31T02:30", "closesAt", validation),
                ZoneId.of("Europe/Warsaw"),
                "closesAt",
                validation);

        assertThat(validation.refusal()).hasMessageContaining("jump from 02:00 to 03:00,");
    }

    @ParameterizedTest
    @CsvSource({
        "Atlantic/Azores, 2030-10-27T00:00:00Z, 26 October",
        "Atlantic/Azores, 2030-10-27T01:00:00Z, 26 October",
        "America/Havana, 2030-11-03T05:00:00Z, 2 November",
        "America/Havana, 2030-03-10T05:00:00Z, 9 March",
        "Europe/Warsaw, 2030-05-31T22:00:00Z, 31 May"
    })
    void aDeadlineAtMidnightIsTheEndOfTheDayBefore(ZoneId zone, Instant deadline, String day) {
        assertThat(Texts.in(Language.EN).deadline(deadline, zone)).contains(day + " 2030");
    }
}
