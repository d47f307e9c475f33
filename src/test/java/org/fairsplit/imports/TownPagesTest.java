package org.fairsplit.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.fairsplit.election.Election;
import org.fairsplit.election.Pictures;
import org.fairsplit.election.Project;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new clerk sets up a town in the browser. */
@QuarkusTest
class TownPagesTest {
    private static final List<String> WARDS = List.of("Riverside", "Old Town", "Hillcrest");
    private static final List<String> KINDS = List.of("Playground", "Street trees", "Benches", "Cycle stands", "Mural");

    @Inject
    Fixtures fixtures;

    @Inject
    Pictures pictures;

    @Inject
    Sql sql;

    private Path folder;
    private Page page;

    @BeforeEach
    void signIn(@TempDir Path folder) {
        this.folder = folder;
        page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
    }

    @AfterEach
    void close() {
        Browsers.close(page);
    }

    private static String name(int number) {
        return KINDS.get(number % 5) + " in street " + (char) ('A' + number / 5);
    }

    private static byte[] picture(int number) throws IOException {
        var image = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
        var canvas = image.createGraphics();
        canvas.setColor(Color.getHSBColor(number / 41f, 0.5f, 0.8f));
        canvas.fillRect(0, 0, 300, 200);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Test
    void fortyProjectsWithTheirPicturesTakeTwoUploads() throws IOException {
        Election election = fixtures.draftWith(0, "currency", "GBP");
        StringBuilder list = new StringBuilder("Project name,Name (Polish),Ward,Estimated cost\n");
        Path archive = folder.resolve("pictures.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (int number = 1; number <= 40; number++) {
                String ward = number == 6 ? "Riversde" : number > 38 ? "" : WARDS.get(number % 3);
                list.append("%s,Projekt %d,%s,\"£%d,000\"\n".formatted(name(number), number, ward, number));
                String file = number == 7
                        ? "IMG_0012"
                        : List.of(
                                        "" + number,
                                        name(number).replace(' ', '-'),
                                        "Project " + number,
                                        "0" + number + "_photo")
                                .get(number % 4);
                zip.putNextEntry(new ZipEntry("Photos/" + file + ".png"));
                zip.write(picture(number));
            }
            for (String other : List.of("__MACOSX/Photos/._1.png", "Photos/notes.txt")) {
                zip.putNextEntry(new ZipEntry(other));
                zip.write("No picture".getBytes(UTF_8));
            }
        }

        page.navigate(election.staffPath() + "/budgets");
        Browsers.link(page, "Load projects from a spreadsheet").click();
        Browsers.field(page, "File").setInputFiles(Files.writeString(folder.resolve("projects.csv"), list));
        Browsers.button(page, "Show a preview").click();
        page.locator("#unsettled").waitFor();
        Browsers.inspect(page, "town-wards");
        WARDS.forEach(
                ward -> Browsers.field(page, "Amount for " + ward + " in GBP").fill("£100,000"));
        Browsers.field(page, "Where do the projects of Riversde go?")
                .selectOption(new SelectOption().setLabel("The same as “Riverside”"));
        Browsers.button(page, "Continue").click();
        Browsers.button(page, "Import 40 rows").click();

        Browsers.link(page, "Add pictures").click();
        Browsers.inspect(page, "pictures-start");
        Browsers.field(page, "Pictures, or a ZIP").setInputFiles(archive);
        Browsers.button(page, "Show a preview").click();
        assertThat(page.locator("#counts").innerText()).contains("39 of 40");
        assertThat(page.locator("#skipped li").allInnerTexts())
                .singleElement()
                .asString()
                .contains("notes.txt", "not a JPEG");
        Browsers.inspect(page, "pictures-preview");
        page.locator("select").first().selectOption(new SelectOption().setLabel(name(8) + " (8)"));
        page.getByLabel("What it shows").first().fill("A green square");
        Browsers.button(page, "Save the pictures").click();
        assertThat(page.locator("p.error").innerText()).contains("Two pictures");
        page.locator("select[name='project.6']").selectOption(new SelectOption().setLabel(name(7) + " (7)"));
        Browsers.button(page, "Save the pictures").click();
        assertThat(page.locator(".notice.success").innerText()).isEqualTo("40 pictures are saved.");
        Browsers.inspect(page, "town-budgets");

        Election town = fixtures.reload(election);
        assertThat(town.budgets())
                .extracting(budget ->
                        budget.terms().district() + " " + budget.projects().size())
                .containsExactly(" 2", "Old Town 13", "Hillcrest 13", "Riverside 12");
        for (Project project : town.projects()) {
            int number = Integer.parseInt(project.reference());
            assertThat(project.name().main()).isEqualTo(name(number));
            assertThat(project.cost()).isEqualTo(number * 100_000L);
            assertThat(project.pictureId())
                    .isEqualTo(pictures.storePhoto(Files.write(folder.resolve("one.png"), picture(number))));
            assertThat(project.wording().pictureAlt().main()).isEqualTo(number == 7 ? "A green square" : name(number));
        }
    }

    @Test
    void severalFilesAreTakenAndPicturesThatAreLeftOutAreClearedLater() throws IOException {
        Election election = fixtures.draft();
        Path stray = Files.copy(Path.of("src/test/resources/pictures/grey.jpg"), folder.resolve("holiday.jpg"));
        page.navigate(election.staffPath() + "/pictures");
        Browsers.field(page, "Pictures, or a ZIP").setInputFiles(new Path[] {
            Files.copy(Path.of("src/test/resources/pictures/lossy.webp"), folder.resolve("2.webp")),
            Files.copy(Path.of("src/test/resources/pictures/cmyk.jpg"), folder.resolve("3.jpg")),
            stray
        });
        Browsers.button(page, "Show a preview").click();
        String strayId = page.locator("[name='picture.2']").inputValue();
        Browsers.button(page, "Save the pictures").click();
        assertThat(page.locator("tbody tr:has(.tag) td:first-child").allInnerTexts())
                .containsExactly("1", "4", "5");
        Browsers.inspect(page, "budget-pictures");

        sql.update(
                "update picture set offered_at = offered_at - interval '2 days' where id in (?, ?)",
                strayId,
                fixtures.reload(election).project(2).pictureId());
        pictures.removeUnused();
        assertThat(pictures.exists(strayId)).isFalse();
        assertThat(pictures.exists(fixtures.reload(election).project(2).pictureId()))
                .isTrue();
    }

    @Test
    void tooManyPicturesAndADamagedArchiveAreRefusedWithTheCause() throws IOException {
        Path archive = folder.resolve("many.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (int number = 0; number <= 100; number++) {
                zip.putNextEntry(new ZipEntry(number + ".png"));
            }
        }
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = fixtures.draft().staffPath() + "/pictures";
        assertThat(organiser.post(path, "files", archive).expect(422).error("files"))
                .contains("101 files", "100");
        assertThat(organiser
                        .post(path, "files", Files.writeString(archive, "PK cut short"))
                        .expect(422)
                        .error("files"))
                .contains("damaged");
    }

    @Test
    void severalProjectsAreMovedAndRemovedAtOnce() {
        Election election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        page.navigate(election.staffPath() + "/budgets");
        Browsers.link(page, "Move or remove several projects").click();
        Browsers.field(page, "Project 2 (2)").check();
        Browsers.field(page, "Project 4 (4)").check();
        Browsers.button(page, "Move the projects").click();
        Browsers.inspect(page, "arrange");
        Browsers.field(page, "Move them to").selectOption(new SelectOption().setLabel("North"));
        Browsers.button(page, "Move the projects").click();
        Browsers.link(page, "Move or remove several projects").click();
        page.getByLabel("All 3 projects").check();
        page.locator("[name='project.6']").check();
        page.getByText("Remove them instead").click();
        Browsers.button(page, "Remove the projects").click();
        assertThat(page.locator(".notice.success").innerText()).isEqualTo("4 projects are removed.");
        assertThat(fixtures.reload(election).budgets())
                .extracting(budget ->
                        budget.projects().stream().map(Project::number).toList())
                .containsExactly(List.of(), List.of(2, 4, 7, 8));
    }
}
