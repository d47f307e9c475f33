package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Setting an election up, through the organiser's forms. */
@QuarkusTest
class SetupTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Sql sql;

    private Client organiser;

    @BeforeEach
    void signIn() {
        organiser = fixtures.signedIn(fixtures.organiser());
    }

    @Test
    void aWrongFormComesBackWithItsInputAndEveryError() {
        var answer = organiser
                .post(
                        "/staff/elections/new",
                        "title",
                        "Kept <b>",
                        "organiser",
                        "",
                        "currency",
                        "EUR",
                        "timeZone",
                        "UTC",
                        "opensAt",
                        "2090-05-02T10:00",
                        "closesAt",
                        "2090-05-01T10:00",
                        "amount",
                        "12k",
                        "funding",
                        "whole",
                        "rule",
                        "harmonic",
                        "minRanks",
                        4,
                        "maxRanks",
                        2)
                .expect(422);
        assertThat(answer.value("title")).isEqualTo("Kept <b>");
        assertThat(answer.error("organiser")).contains("who runs");
        assertThat(answer.error("closesAt")).contains("after it opens");
        assertThat(answer.error("amount")).contains("12k");
        assertThat(answer.error("rule")).contains("strongest-claim", "equal-shares", "greedy");
        assertThat(answer.error("maxRanks")).contains("below the least");
    }

    @Test
    void aTimeThatDaylightSavingSkipsOrRepeatsGetsAQuestion() {
        Election election = fixtures.draft();
        String settings = election.staffPath() + "/settings";
        assertThat(organiser
                        .post(settings, "closesAt", "2090-03-26T02:30")
                        .expect(422)
                        .error("closesAt"))
                .contains("never comes");
        var question = organiser.post(settings, "closesAt", "2090-10-29T02:30").expect(422);
        assertThat(question.html().select("[name=closesAtOffset]").eachAttr("value"))
                .containsExactly("+02:00", "+01:00");
        organiser
                .post(settings, "closesAt", "2090-10-29T02:30", "closesAtOffset", "+01:00")
                .expect(200);
        assertThat(fixtures.reload(election).terms().closesAt()).isEqualTo("2090-10-29T01:30:00Z");
        assertThat(organiser
                        .get(settings)
                        .html()
                        .select("[name=closesAtOffset][checked]")
                        .val())
                .isEqualTo("+01:00");
    }

    @Test
    void timesAreInTheElectionsZoneAndSaySo() {
        Election election = fixtures.open(fixtures.draft("timeZone", "Asia/Kathmandu", "closesAt", "2090-06-01T18:00"));
        assertThat(election.terms().closesAt()).isEqualTo("2090-06-01T12:15:00Z");
        assertThat(new Client().get(election.path()).text()).contains("18:00 Nepal Time");
    }

    @Test
    void twoOrganisersDoNotOverwriteEachOtherSilently() {
        Election election = fixtures.draft();
        String budget = "/budgets/" + election.budgets().get(0).id() + "/settings";
        Map.of("/settings", "title", "/projects/1", "name", budget, "name").forEach((page, field) -> {
            String path = election.staffPath() + page;
            String version = organiser.get(path).value("version");
            organiser.post(path, field, "First", "version", version).expect(200);
            var second =
                    organiser.post(path, field, "Second", "version", version).expect(422);
            assertThat(second.error(field)).contains("The saved version has: First");
            assertThat(second.value(field)).isEqualTo("Second");
            organiser
                    .post(path, field, "Second", "version", second.value("version"))
                    .expect(200);
            assertThat(organiser.get(path).value(field)).isEqualTo("Second");
        });
    }

    @Test
    void largeAmountsAndCentsStayExactWhenTheCurrencyChanges() {
        Election election = fixtures.draft("amount", "5 800 000 000,01");
        String settings = election.staffPath() + "/settings";
        assertThat(election.budgets().get(0).terms().amount()).isEqualTo(580_000_000_001L);
        assertThat(organiser.post(settings, "currency", "JPY").expect(422).error("currency"))
                .contains("exactly");
        organiser.post(settings, "currency", "KWD").expect(200);
        assertThat(fixtures.reload(election).budgets().get(0).terms().amount()).isEqualTo(5_800_000_000_010L);
        assertThat(fixtures.reload(election).project(1).cost()).isEqualTo(10_000_000L);
    }

    @Test
    void organisersTextsStayTextAndComeInTheVisitorsLanguage() {
        Election draft = fixtures.draft("title", "<img src=x> {inject:visit} '); drop table voter; --");
        organiser
                .post(draft.staffPath() + "/projects/1", "name", "<script>Park</script>", "name.es", "Parque \"nuevo\"")
                .expect(200);
        Election election = fixtures.open(draft);
        var english = new Client().get(election.path() + "/projects/1");
        assertThat(english.text("h1")).isEqualTo("<script>Park</script>");
        assertThat(english.text(".caption")).isEqualTo("<img src=x> {inject:visit} '); drop table voter; --");

        var spanish = new Client()
                .header("Accept-Language", "de, es-MX;q=0.8, en;q=0.5")
                .get(election.path() + "/projects/1");
        assertThat(spanish.text("h1")).isEqualTo("Parque \"nuevo\"");
        assertThat(spanish.html().select(".caption bdi").attr("lang")).isEqualTo("en");

        var chooser = new Client();
        chooser.get(election.path() + "?lang=ar");
        assertThat(chooser.get(election.path()).html().select("html").attr("dir"))
                .isEqualTo("rtl");
    }

    @Test
    void aPictureIsCheckedResizedAndStripped(@TempDir Path folder) throws IOException {
        Election election = fixtures.draft();
        String project = election.staffPath() + "/projects/1";
        Path photo = Files.write(
                folder.resolve("photo.jpg"),
                jpegWithComment(new BufferedImage(3000, 1500, BufferedImage.TYPE_INT_RGB), "GPS 50.06N"));
        Path drawing = Files.writeString(folder.resolve("drawing.png"), "<svg onload='alert(1)'/>");
        Path cut = Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(Files.readAllBytes(photo), 40));

        assertThat(organiser
                        .post(project, "picture", drawing, "pictureAlt", "x")
                        .expect(422)
                        .error("picture"))
                .contains("not a JPEG");
        assertThat(organiser
                        .post(project, "picture", cut, "pictureAlt", "x")
                        .expect(422)
                        .error("picture"))
                .contains("cannot be read");
        assertThat(organiser.post(project, "picture", photo).expect(422).error("pictureAlt"))
                .contains("Describe");
        organiser.post(project, "picture", photo, "pictureAlt", "A dark field").expect(200);

        byte[] served = new Client()
                .get("/pictures/" + fixtures.reload(election).project(1).pictureId())
                .response()
                .asByteArray();
        assertThat(ImageIO.read(new ByteArrayInputStream(served)).getWidth()).isEqualTo(1200);
        assertThat(new String(served, StandardCharsets.ISO_8859_1)).doesNotContain("GPS");
    }

    @Test
    void printedCodesMustBeRevokedBeforeAnotherWayOfVoting() {
        Election election = fixtures.draft();
        fixtures.codes(election, 1);
        assertThat(organiser
                        .post(election.staffPath() + "/settings", "identification", "email")
                        .expect(422)
                        .error("identification"))
                .contains("Revoke");
    }

    @Test
    void aLightColourIsDarkenedForText() {
        assertThat(new Client().get("/colours/ffff00").response().asString())
                .containsPattern("--brand:#6[0-9a-f]6[0-9a-f]00;")
                .contains("--accent:#ffff00");
    }

    @Test
    void codesCanBeFetchedOnlyByTheBrowserThatMadeThemAndAreNotStored() {
        Election election = fixtures.draft();
        fixtures.enrol(election, Fixtures.person(1, "17", "=Test Resident", "", ""));
        String batch = organiser
                .post(election.staffPath() + "/voters/codes", "forRoll", true)
                .expect(200)
                .path();
        String[] row = organiser
                .get(batch + "/download?format=csv")
                .expect(200)
                .response()
                .asString()
                .lines()
                .toList()
                .get(1)
                .split(",");
        assertThat(row[1]).endsWith(election.path() + "/vote#" + row[0]);
        assertThat(row[4]).contains("'=Test Resident");
        assertThat(organiser.get(batch + "/slips").text(".slips")).contains(row[0], "=Test Resident");
        fixtures.signedIn(fixtures.organiser()).get(batch + "/download").expect(409);
        assertThat(sql.one(String.class, "select v::text from voter v where election_id = ?", election.id())
                        .orElseThrow())
                .doesNotContain(row[0], row[0].replace("-", ""));
        assertThat(Fixtures.vote(fixtures.open(election), row[0], "1")).isNotEmpty();
    }

    private static byte[] jpegWithComment(BufferedImage image, String comment) throws IOException {
        var plain = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", plain);
        byte[] bytes = plain.toByteArray();
        int afterHeader = 20;
        return ByteBuffer.allocate(bytes.length + comment.length() + 4)
                .put(bytes, 0, afterHeader)
                .putShort((short) 0xfffe)
                .putShort((short) (comment.length() + 2))
                .put(comment.getBytes(StandardCharsets.US_ASCII))
                .put(bytes, afterHeader, bytes.length - afterHeader)
                .array();
    }
}
