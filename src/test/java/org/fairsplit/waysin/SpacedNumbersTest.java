package org.fairsplit.waysin;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.RollLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SpacedNumbersTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Roll roll;

    @Inject
    Sql sql;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void spacesAndPunctuationInANumberDoNotMatter(boolean upgraded) throws IOException {
        Map<String, List<String>> typed = Map.of(
                "943 476 5919", List.of("9434765919", "943-476-5919", "94 34 76 59 19", "٩٤٣٤٧٦٥٩١٩"),
                "943 076 0019", List.of("9430760019", "9430 760 019"),
                "8501011234", List.of("850101-1234", "85.01.01 1234"),
                "2024/007", List.of("2024007", "2024/7"),
                "١٢ ٠٣٤ X", List.of("12034x"));
        Election election = withPostcodes();
        typed.keySet().forEach(number -> fixtures.enrol(election, new RollLoader.Entry(1, number, "", "", "", "AB1")));
        if (upgraded) {
            sql.update("update voter set joined_key = null where election_id = ?", election.id());
            String migration = Files.readString(Path.of("db/V16__joined_numbers_and_outdated_translations.sql"));
            sql.update(
                    migration.replaceAll("(?s).*(update voter .*?);.*", "$1") + " and election_id = ?", election.id());
        }
        lifecycle.openNow(fixtures.organiser(), election.id());

        typed.forEach((number, spellings) -> spellings.forEach(spelling -> {
            assertThat(prove(election, spelling, "AB1").status()).as(spelling).isEqualTo(200);
            assertThat(roll.search(election, spelling))
                    .extracting(Roll.Person::reference)
                    .containsExactly(number);
        }));
    }

    @Test
    void twoPeopleWhoseNumbersDifferOnlyInSpacingStayTwo() {
        Election election = withPostcodes();
        fixtures.enrol(
                election,
                new RollLoader.Entry(1, "1-23", "Ann Lee", "", "", "AB1"),
                new RollLoader.Entry(2, "12-3", "Bo Roe", "", "", "AB1"));
        lifecycle.openNow(fixtures.organiser(), election.id());

        assertThat(prove(election, "12 3", "AB1").expect(200).text()).contains("Bo Roe");
        prove(election, "123", "AB1").expect(422);
        assertThat(roll.search(election, "123")).extracting(Roll.Person::name).containsExactly("Ann Lee", "Bo Roe");
    }

    private Election withPostcodes() {
        Election election = fixtures.draft();
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'text', 'factLabel': {'text': 'Postcode'}}");
        return election;
    }

    private static Client.Answer prove(Election election, String number, String fact) {
        return new Client().post(election.path() + "/vote/prove", "number", number, "fact", fact);
    }
}
