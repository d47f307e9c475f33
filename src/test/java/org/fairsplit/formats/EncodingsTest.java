package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @TempDir
    Path folder;

    private String name(byte[] file, ReadOptions options) {
        try (Sheet sheet = Sheet.open(Samples.save(folder, file), List.of(Field.PROJECT_NAME), options)) {
            return sheet.iterator().next().text(Field.PROJECT_NAME);
        }
    }

    private static byte[] file(String name, String encoding) {
        return ("name;cost\n" + name + ";1\n").getBytes(Charset.forName(encoding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 | Żółty plac zabaw i oświetlenie
            windows-1252 | Rénovation de la bibliothèque à côté du château
            windows-1252 | Niños en el jardín, más árboles
            windows-1252 | Café 20 €
            windows-1252 | Grünfläche Straße
            windows-1251 | Детская площадка и новая библиотека
            windows-1256 | حديقة الأطفال والمكتبة العامة الجديدة في وسط المدينة
            """)
    void readsACodePageThatOnlyOneReadingFits(String encoding, String name) {
        assertThat(name(file(name, encoding), ReadOptions.DEFAULTS)).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 | Kończyce
            windows-1250 | Łódź
            windows-1250 | Dětské hřiště
            windows-1250 | Győr
            windows-1252 | Michèle Hernández
            windows-1252 | Søren Müller
            windows-1252 | £500
            windows-1253 | Παιδική χαρά
            windows-1254 | Çocuk parkı ışıkları
            windows-1255 | גן שעשועים חדש
            windows-1257 | Vaikų žaidimų aikštelė
            GBK          | 儿童游乐场和图书馆
            Big5         | 兒童遊樂場和圖書館
            windows-31j  | 子供の遊び場と図書館
            x-windows-949 | 어린이 놀이터와 도서관
            """)
    void isRightOrAsksWithTheRightChoiceOnOffer(String encoding, String name) {
        ReadOptions options = ReadOptions.DEFAULTS;
        try {
            name(file(name, encoding), options);
        } catch (AmbiguityException question) {
            Choice right = question.choices().stream()
                    .filter(choice -> Arrays.stream(choice.sample().split(" ")).allMatch(name::contains))
                    .findFirst()
                    .orElseThrow();
            options = options.withAnswer(question.topic(), right.value());
        }
        assertThat(name(file(name, encoding), options)).isEqualTo(name);
    }

    @Test
    void asksWhenTwoLanguagesFit() {
        AmbiguityException question = catchThrowableOfType(
                AmbiguityException.class, () -> name(file("Kończyce", "windows-1250"), ReadOptions.DEFAULTS));
        assertThat(question.choices()).extracting(Choice::sample).startsWith("Koñczyce", "Kończyce");
        assertThat(question.withFlags()).contains("Line 2", "--encoding windows-1250");
    }

    @Test
    void aStatedCodePageDoesNotSpoilUtf8() {
        assertThat(name(file("Łódź", "UTF-8"), ReadOptions.DEFAULTS.withEncoding("cp1250")))
                .isEqualTo("Łódź");
    }

    @Test
    void refusesAMixture() {
        byte[] file = (new String(file("Łódź", "UTF-8"), ISO_8859_1) + "Café;2\n").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> name(file, ReadOptions.DEFAULTS)).hasMessageContainingAll("Line 3", "mixes encodings");
    }
}
