package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of projects whose headings and cells disagree, or leave something open. */
@QuarkusTest
class DoubtfulListsTest {
    private static final Path LISTS = Path.of("src/test/resources/sheets/lists");

    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Checklist checklist;

    private Clerk clerk;
    private Election election;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
        election = fixtures.draftWith(0);
    }

    private Clerk send(String file) {
        return clerk.send(Clerk.town(election), LISTS.resolve(file));
    }

    private Clerk paste(String cells) {
        return clerk.paste(Clerk.town(election), cells.replace('/', '\n'));
    }

    private List<Project> saved() {
        return fixtures.reload(election).projects();
    }

    @Test
    void twoColumnsThatCouldBeTheNameAreAskedAbout() {
        assertThat(send("proposer-name.csv").question()).contains("Ann Smith", "Park benches");
        assertThat(clerk.answer("Project title").rows()).startsWith("2 Park benches €12,000 New");

        assertThat(paste("Name;What is your idea called?;Cost/Ann;Park;5/Bo;Pool;7")
                        .question())
                .contains("Ann", "Park");
        assertThat(paste("Proposer name;Project name;Cost/Ann;Park;5").rows()).containsExactly("2 Park €5 New");
    }

    @Test
    void twoColumnsThatCouldBeTheCostAreAskedAbout() {
        assertThat(send("budget-beside-cost.csv").question()).contains("100000", "12000");
        clerk.answer("Estimated project cost").confirm();
        assertThat(saved()).extracting(Project::cost).containsExactly(1_200_000L, 3_000_000L);

        assertThat(paste("Title;Budget;Needs/Park;9000;500/Pool;9000;700").question())
                .contains("Needs");
    }

    @Test
    void aColumnChosenInThePreviewGivesWayToALaterAnswer() {
        send("budget-beside-cost.csv").answer("Budget").update("column.description", 2);
        assertThat(clerk.update("column.description", -1)
                        .answer("Estimated project cost")
                        .rows())
                .startsWith("2 Park benches €12,000 New");
    }

    @Test
    void minimumsUnderAPerCentSignArePercentagesAndOtherSmallOnesAreAskedAbout() {
        send("minimum-percent.csv").confirm();
        assertThat(saved())
                .extracting(project -> project.conditions().minimum())
                .containsExactly(600_000L, 2_250_000L);

        assertThat(paste("Title;Cost;Minimum/Zoo;12000;50")
                        .answer("Percentages")
                        .rows())
                .containsExactly("2 Zoo €12,000 €6,000 New");
        assertThat(paste("Title;Cost;Min. share in percent/Zoo;12000;0.5")
                        .answer("Fractions")
                        .rows())
                .containsExactly("2 Zoo €12,000 €6,000 New");
        assertThat(paste("Title;Cost;Minimum (%)/Zoo;12000;6000").problems())
                .singleElement()
                .asString()
                .contains("not a percentage");
    }

    @Test
    void aHeadingSaysWhenTheLongitudeComesFirst() {
        send("lon-lat.csv").confirm();
        assertThat(saved())
                .extracting(Project::coordinates)
                .containsExactly(new Coordinates(40.4168, -3.7038), new Coordinates(40.4531, -3.6883));

        election = fixtures.draftWith(0);
        assertThat(paste("Title;Cost;Long, Lat/Park;5;139.6917, 35.6895").rows())
                .containsExactly("2 Park €5 35.6895, 139.6917 New");
        assertThat(paste("Title;Cost;Geometry/Park;5;POINT (139.6917 35.6895)").rows())
                .containsExactly("2 Park €5 35.6895, 139.6917 New");
    }

    @Test
    void anotherCurrencyIsAskedAbout() {
        assertThat(send("other-currency.csv").question()).contains("$", "£", "EUR");
        assertThat(clerk.answer("EUR").rows()).startsWith("2 Park benches €12,000 New");

        for (String cells :
                List.of("Title;Cost (USD)/Park;5", "Title;Koszt w zł/Park;5", "Title;Cost;Currency/Park;5;CHF")) {
            assertThat(paste(cells).question()).as(cells).contains("EUR");
        }
        assertThat(paste("Title;Cost (EUR)/Park;5 €/Pool;7 euros").page.text("#counts"))
                .contains("No problem");
    }

    @Test
    void districtsUnderALongerHeadingAreAskedAbout() {
        assertThat(send("district-heading.csv").page.html().select(".ward h2").eachText())
                .containsExactly("3", "7");
        assertThat(clerk.page.text("#unsettled")).startsWith("2 groups");
    }

    @Test
    void anUnreadColumnThatLooksLikeDistrictsIsAskedAbout() {
        String cells = "Title;Cost;Stadtteil/Park;5;Nord/Pool;7;Nord/Zoo;8;Süd/Mill;9;Süd";
        assertThat(paste(cells).question()).contains("Stadtteil", "Nord", "Süd");
        assertThat(clerk.answer("Stadtteil").page.text("#unsettled")).startsWith("2 groups");
        assertThat(paste(cells).answer("No,").confirm().notice()).contains("4 new");

        fixtures.addDistrict(election, "Nord");
        assertThat(clerk.paste(Clerk.roll(election), "id;name;Wohnort\n1;Ann;Nord")
                        .answer("Wohnort")
                        .rows())
                .containsExactly("2 1 Ann Nord New");
    }

    @Test
    void longerHeadingsAreFoundWhereTheirCellsAgree() {
        send("longer-headings.csv");
        assertThat(clerk.page.html().select(".ward h2").eachText()).containsExactly("75004", "75018");
        assertThat(clerk.rows()).containsExactly("2 Bancs du parc €12,000 New", "3 Toit de la piscine €30,000 New");
    }

    @Test
    void coordinatesAreFoundByTheirCellsAndAnyFieldTakesAnyColumn() {
        assertThat(send("other-headings.csv").page.html().select("select").eachAttr("name"))
                .contains("column.minimum", "column.latitude", "column.exclusiveGroup", "column.description.ar");
        assertThat(clerk.page.text("#counts")).doesNotContain("No problem");
        assertThat(clerk.page.text("#notes")).contains("Least it can use", "6000");
        clerk.update("column.minimum", 3).confirm();
        assertThat(saved().get(0).coordinates()).isEqualTo(new Coordinates(64.1446, -21.9627));
        assertThat(saved().get(0).conditions().minimum()).isEqualTo(600_000);
    }

    @Test
    void aCostInBracketsAfterAVerdictIsNotNegative() {
        send("cost-in-a-verdict.csv").place("North", "The budget").place("South", "The budget");
        clerk.confirm();
        assertThat(saved()).extracting(Project::cost).containsExactly(1_200_000L, 3_000_000L);
        assertThat(paste("Title;Cost/Zoo;(€500)").problems())
                .singleElement()
                .asString()
                .contains("negative");
    }

    @Test
    void aLongDistrictIsShortenedVisiblyAndFoundAgain() {
        send("long-district.csv").update(clerk.field("Amount for North"), 40000, clerk.field("Amount for South"), 500);
        assertThat(clerk.page.text("#notes")).contains("shortened");
        clerk.confirm();
        String district = fixtures.reload(election).districts().get(0);
        assertThat(district).startsWith("North zone").contains("…");
        assertThat(send("long-district.csv").page.text("#counts")).contains("2 unchanged");

        String whole = "North zone: Millbrook, Upper Heath, Lower Heath, Saint Anne, Old Harbour, Canal Side,"
                + " Tannery Row and the Station Quarter";
        assertThat(clerk.paste(Clerk.roll(election), "id;name;district\n1;Ann;" + whole)
                        .rows())
                .containsExactly("2 1 Ann " + district + " New");
    }

    @Test
    void aLongCategoryIsShortenedVisibly() {
        assertThat(send("long-category.csv").page.text("#notes")).contains("shortened");
        clerk.confirm();
        assertThat(saved().get(0).wording().category().main())
                .startsWith("Health and animals")
                .contains("…");
    }

    @Test
    void zeroZeroIsNoPlaceHoweverItComesIn() {
        paste("Title;Cost;Lat;Lon/Park;5;0;0/Pool;7;0.000;-0,0/Zoo;8;0;32.5").confirm();
        assertThat(saved()).extracting(Project::coordinates).containsExactly(null, null, new Coordinates(0.0, 32.5));

        clerk.client
                .post(election.staffPath() + "/projects/1", "coordinates", "0,0")
                .expect(200);
        journeys.api(200, "PATCH", election, "/projects/3", "{'coordinates': {'latitude': 0, 'longitude': 0}}");
        assertThat(saved()).extracting(Project::coordinates).containsOnlyNulls();
    }

    @Test
    void aPointFarFromTheOthersIsAskedAbout() {
        String cells = "Title;Cost;Lat;Lon/Park;5;52.23;21.01/Pool;7;52.25;21.05/Zoo;8;21.02;52.24";
        assertThat(paste(cells).question()).contains("Zoo", "row 4").doesNotContain("Pool");
        clerk.answer("without a place").confirm();
        assertThat(saved()).extracting(project -> project.coordinates() != null).containsExactly(true, true, false);

        paste(cells).answer("Yes").confirm();
        assertThat(saved().get(2).coordinates()).isEqualTo(new Coordinates(21.02, 52.24));
        assertThat(paste(cells).page.text("#counts")).contains("3 unchanged");
        assertThat(checklist.of(fixtures.reload(election)))
                .anyMatch(item -> item.text().contains("“Zoo” lies far") && !item.missing());
    }

    @ParameterizedTest
    @CsvSource({"IBM852, Świetlica", "IBM850, Søndre bådhavn", "IBM866, Библиотека", "UTF-8, Świetlica"})
    void anArchivesNamesAreReadInTheCodePageUnderWhichTheyMatch(String codePage, String name, @TempDir Path folder)
            throws IOException {
        paste("Title;Cost/Park;5/" + name + ";7").confirm();
        Path archive = folder.resolve("pictures.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive), Charset.forName(codePage))) {
            zip.putNextEntry(new ZipEntry(name + ".webp"));
            zip.write(Files.readAllBytes(Path.of("src/test/resources/pictures/lossy.webp")));
        }
        Client.Answer preview = clerk.client.post(election.staffPath() + "/pictures", "files", archive);
        assertThat(preview.text("legend")).isEqualTo(name + ".webp");
        assertThat(preview.text("#counts")).contains("1 of 1");
    }
}
