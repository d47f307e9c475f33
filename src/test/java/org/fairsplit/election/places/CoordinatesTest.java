package org.fairsplit.election.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairsplit.web.Validation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            51.5072, -0.1276         | 51.5072, -0.1276
            (51.5072,-0.1276)        | 51.5072, -0.1276
            51,5072; −0,1276         | 51.5072, -0.1276
            51,5072 -0,1276          | 51.5072, -0.1276
            21 E, 52 N               | 52, 21
            POINT (21.01 52.23)      | 52.23, 21.01
            33.9° S, 70.6° W         | -33.9, -70.6
            51°30'00"N 0°7'30"W      | 51.5, -0.125
            52.229675812345678, 21   | 52.2296758, 21
            """)
    void readsWhatMapsAndSpreadsheetsWrite(String typed, String text) {
        assertThat(Coordinates.parse(typed, new Validation()).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"52,23", "52.23", "91, 0", "0, 181", "21 N, 52 N", "1,2,3", "by the river", "NaN, NaN"})
    void refusesWhatIsNoPoint(String typed) {
        var validation = new Validation();
        assertThat(Coordinates.parse(typed, validation)).isNull();
        assertThat(validation.of("coordinates")).isPresent();
    }
}
