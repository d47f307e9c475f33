package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.junit.jupiter.api.Test;

/** A translation belongs to the text that it was made from. */
@QuarkusTest
class TranslationsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Sql sql;

    @Test
    void theTranslationsThatWeFilledInEndWithTheirText() {
        Election election = fixtures.draft("language", "pl");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String page =
                election.staffPath() + "/budgets/" + election.budgets().get(0).id() + "/settings";

        organiser
                .post(
                        page,
                        "name",
                        "Stare Miasto",
                        "name.en",
                        organiser.get(page).value("name.en"),
                        "name.es",
                        "Casco antiguo")
                .expect(200);

        LocalText name = fixtures.reload(election).budgets().get(0).name();
        assertThat(name.translations()).isEqualTo(Map.of(Language.ES, "Casco antiguo"));
        assertThat(organiser.get(page).text(".outdated")).isEmpty();
    }

    @Test
    void theUpgradeFlagsThemOnABudgetThatWasRenamedEarlier() throws IOException {
        Election renamed = fixtures.draft("language", "pl");
        Election untouched = fixtures.draft("language", "pl");
        sql.update(
                "update budget set name = name || '{\"main\": \"Stare Miasto\", \"es\": \"Casco\"}' where election_id = ?",
                renamed.id());

        String migration = Files.readString(Path.of("db/V16__joined_numbers_and_outdated_translations.sql"));
        sql.update(
                migration.replaceAll("(?s).*(with stock .*?);.*", "$1") + " and election_id in (?, ?)",
                renamed.id(),
                untouched.id());
        sql.update("update election set revision = revision + 1 where id in (?, ?)", renamed.id(), untouched.id());

        assertThat(fixtures.reload(renamed).budgets().get(0).name().outdated())
                .containsExactlyInAnyOrder(Language.EN, Language.FR, Language.AR);
        assertThat(fixtures.reload(untouched).budgets().get(0).name().outdated())
                .isEmpty();
    }

    @Test
    void theOrganisersOwnIsFlaggedUntilItIsChangedOrConfirmed() {
        Election election = fixtures.draft();
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String page = election.staffPath() + "/projects/1";
        organiser
                .post(page, "name", "Park", "name.es", "Parque", "name.fr", "Parc")
                .expect(200);
        assertThat(organiser.get(election.staffPath()).text()).doesNotContain("translation");

        journeys.api(200, "PATCH", election, "/projects/1", "{'name': 'Pool'}");
        organiser
                .post(page, "name", "Pool", "name.es", "Parque", "name.fr", "Parc")
                .expect(200);
        assertThat(organiser.get(page).html().select(".outdated")).hasSize(2);
        assertThat(organiser.get(election.staffPath()).text()).contains("“Pool” changed after it was translated");
        Page browser = journeys.organiser();
        browser.navigate(page);
        Browsers.inspect(browser, "outdated-translations");
        browser.context().close();

        organiser
                .post(page, "name.es", "Piscina", "name.fr", "Parc", "name.fr.confirmed", true)
                .expect(200);
        assertThat(organiser.get(page).html().select(".outdated")).isEmpty();
        assertThat(fixtures.reload(election).project(1).name())
                .isEqualTo(new LocalText("Pool", Map.of(Language.ES, "Piscina", Language.FR, "Parc")));
    }

    @Test
    void aCopyKeepsTheTitlesTranslationsWithTheirYearMovedOn() {
        Election election = fixtures.draft(
                "opensAt",
                "2040-05-01T10:00",
                "closesAt",
                "2040-05-09T10:00",
                "title",
                "Budget 2040",
                "title.pl",
                "Budżet 2040",
                "title.es",
                "Presupuesto");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String copy = election.staffPath() + "/copy";

        Client.Answer proposed =
                organiser.get(organiser.post(copy, "title", "Budget 2041").path() + "/settings");
        assertThat(proposed.value("title.pl")).isEqualTo("Budżet 2041");
        assertThat(proposed.value("title.es")).isEqualTo("Presupuesto 2041");
        assertThat(proposed.html().select(".outdated")).isEmpty();

        Client.Answer renamed =
                organiser.get(organiser.post(copy, "title", "Youth budget").path() + "/settings");
        assertThat(renamed.value("title.pl")).isEqualTo("Budżet 2041");
        assertThat(renamed.html().select(".outdated")).hasSize(2);
    }
}
