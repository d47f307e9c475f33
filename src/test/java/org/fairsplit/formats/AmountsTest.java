package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.fairsplit.formats.money.CurrencySigns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 234,50 zł      | 2 | 123450
            $1,234.50        | 2 | 123450
            CHF 1'234.50     | 2 | 123450
            Fr. 1’234.–      | 2 | 123400
            1.234,5 €        | 2 | 123450
            1.234.567        | 2 | 123456700
            12,34,567        | 2 | 123456700
            ١٬٢٣٤٫٥٠ د.إ     | 2 | 123450
            ١٫٢٣٤            | 3 | 1234
            5 800 000 000.01 | 2 | 580000000001
            $.5              | 2 | 50
            0,125            | 3 | 125
            1234.567         | 3 | 1234567
            ¥1,234           | 0 | 1234
            1500.00          | 0 | 1500
            0                | 2 | 0
            £300,000         | 2 | 30000000
            300,000          | 2 | 30000000
            1,234            | 2 | 123400
            1.000 €          | 2 | 100000
            300.000 zł       | 2 | 30000000
            US$ 7,500.-      | 2 | 750000
            """)
    void readsAmountsAsPeopleTypeThem(String text, int decimals, long minor) {
        assertThat(Amounts.parse(text, decimals)).isEqualTo(minor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -5                   | negative
            ($5.00)              | negative
            5-                   | negative
            12.3456              | too many decimals
            99999999999999999999 | too large
            KWD 1.250            | two ways
            1,250 د.ك            | two ways
            12k                  | not an amount
            1.5 million          | not an amount
            5 M€                 | not an amount
            10 tys. zł           | not an amount
            100-200              | not an amount
            12 34                | not an amount
            1,2,3                | not an amount
            1.2E+11              | not an amount
            50%                  | not an amount
            """)
    void refusesWithTheValueAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> Amounts.parse(text, 2))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll(text, cause);
    }

    @Test
    void threeDigitsStayAQuestionInACurrencyWithThreeDecimals() {
        assertThatThrownBy(() -> Amounts.parse("300,000", 3)).isInstanceOf(AmbiguityException.class);
    }

    @Test
    void aKnownMarkDecidesOnlyWhatIsAmbiguous() {
        assertThat(Amounts.parse("1,234", 3, DecimalMark.POINT)).isEqualTo(1_234_000);
        assertThat(Amounts.parse("1,234", 3, DecimalMark.COMMA)).isEqualTo(1_234);
        assertThat(Amounts.parse("12.50", 2, DecimalMark.COMMA)).isEqualTo(1_250);
    }

    @Test
    void readsBackWhatItAndEveryLocaleWrite() {
        Random random = new Random(1);
        for (Locale locale : Locale.getAvailableLocales()) {
            long minor = random.nextLong(1L << random.nextInt(1, 45));
            NumberFormat format = NumberFormat.getNumberInstance(locale);
            format.setMinimumFractionDigits(2);
            assertThat(Amounts.parse(format.format(minor / 100.0), 2)).isEqualTo(minor);
            assertThat(Amounts.parse(Amounts.plain(minor, 2), 2)).isEqualTo(minor);
            assertThat(Amounts.parse(Amounts.editable(minor, 3), 3)).isEqualTo(minor);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "$, CAD, EUR",
        "US$, USD, CAD",
        "$CA, CAD, USD",
        "C$, CAD, AUD",
        "R$, BRL, USD",
        "NT$, TWD, USD",
        "RD$, DOP, USD",
        "COL$, COP, USD",
        "£, GBP, EUR",
        "zł, PLN, CZK",
        "kr., DKK, EUR",
        "chf, CHF, EUR",
        "￥, JPY, KRW",
        "د.ك, KWD, BHD",
        "₹, INR, PKR"
    })
    void aSignFitsItsOwnCurrencies(String sign, String own, String other) {
        assertThat(CurrencySigns.fits(sign, own)).isTrue();
        assertThat(CurrencySigns.fits(sign, other)).isFalse();
    }

    @Test
    void aTypedAmountHasNoOtherCurrencysSign() {
        assertThatThrownBy(() -> Amounts.parseIn("EUR", "£30,000", 2)).hasMessageContaining("enter the amount in EUR");
        assertThat(Amounts.parseIn("EUR", "30 000 euros", 2)).isEqualTo(3_000_000);
        assertThat(Amounts.parseIn("EUR", "١٢٫٥", 2)).isEqualTo(1250);
        assertThat(Amounts.parseIn("", "£30,000", 2)).isEqualTo(3_000_000);
    }
}
