package org.fairsplit.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            José García | jose garcia
            Chloë | CHLOE
            Łukasz Żółć | lukasz zolc
            Søren Ærø | soren aero
            Straße | STRASSE
            Đặng Œuvre | dang oeuvre
            İsmail Işık | ismail isik
            Σοφίας | ΣΟΦΙΑΣ
            O’Brien | obrien
            Hawaiʻi | Hawaii
            St. Mary's | st marys
            PB-01 | pb 1
            ٠٠١٢٣ | 123
            ＡＢ１ | ab1
            أَحْمـد | احمد
            فاطمة | فاطمه
            """)
    void spellingsOfOneTextAreTheSame(String one, String other) {
        assertThat(Folding.key(one)).isEqualTo(Folding.key(other));
    }

    @ParameterizedTest
    @CsvSource({"1-23,12-3", "10,1", "101,11", "Ward 1,Ward 11", "कल,कुल", "はし,ばし", "🌳,🌊"})
    void differentTextsStayApart(String one, String other) {
        assertThat(Folding.same(one, other)).isFalse();
    }

    @Test
    void aSearchFindsAWordWithOrWithoutItsPunctuation() {
        assertThat(Folding.searchable("Mary  O’Brien-Núñez (007)")).isEqualTo("mary obriennunez 007");
        assertThat(Folding.searchTerms(" o'BRIEN, 07")).containsExactly("o", "brien", "7");
    }
}
