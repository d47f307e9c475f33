package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Organisers' texts and visitors' addresses, as they really come. */
@QuarkusTest
class WhatPeopleTypeTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Lifecycle lifecycle;

    @Test
    void aVisitorWithoutALanguageOfOursGetsTheElections() {
        Election draft = fixtures.draft("language", "es");
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1");
        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        for (String path : List.of("", "/vote", "/results", "/results", "/projects/99")) {
            Map.of("eu", "es", "eu, en;q=0", "es", "eu, en;q=0.5", "en", "fr", "fr")
                    .forEach((accepted, shown) -> assertThat(new Client()
                                    .header("Accept-Language", accepted)
                                    .get(election.path() + path)
                                    .html()
                                    .select("html")
                                    .attr("lang"))
                            .as(accepted + " at " + path)
                            .isEqualTo(shown));
        }
    }

    @Test
    void aDamagedAddressLeadsToThePageMeant() {
        String path = fixtures.open(fixtures.draft()).path();
        for (String damaged :
                List.of(path + ".", path + ").", path + "%E2%80%9D", path + ",%20", path.toUpperCase(Locale.ROOT))) {
            assertThat(new Client().get(damaged).expect(200).path()).isEqualTo(path);
        }
        Map.of(
                        "/vote%23AB12-CD34-EF56",
                        "/vote#AB12-CD34-EF56", "/vote?lang=pl%2523AB12-CD34-EF56.", "/vote?lang=pl#AB12-CD34-EF56")
                .forEach((damaged, meant) -> assertThat(new Client()
                                .send(path, request -> request.get(path + damaged))
                                .response()
                                .header("Location"))
                        .isEqualTo(path + meant));
        assertThat(new Client().get(path + "/projects?q=%23trees.").path()).endsWith("?q=%23trees.");
    }

    @Test
    void whatIsTypedInPlaceOfACodeIsNamed() {
        Election byMail = fixtures.draft("identification", "email");
        fixtures.enrol(byMail, Fixtures.person(1, "1", "Jo", "jo." + byMail.id() + "@example.org", ""));
        var answer = new Client()
                .post(fixtures.open(byMail).path() + "/vote", "code", "jo@example.org")
                .expect(422);
        assertThat(answer.error("code")).contains("e-mail address, not a voting code");
        assertThat(answer.html().select("a[href$=resend]")).isNotEmpty();

        Election election = fixtures.open(fixtures.draft());
        String code = fixtures.codes(election, 1).get(0);
        String receipt = Fixtures.vote(election, "https://vote.example.org" + election.path() + "/vote#" + code, "1");
        assertThat(new Client().post(election.path() + "/vote", "code", receipt).error("code"))
                .contains("A receipt has 16");
    }

    @Test
    void projectsOfOneNameAreToldApart() {
        Election draft = draftOf(
                Form.of("reference", "1", "name", "Benches", "place", "Mill Park"),
                        Form.of("reference", "2", "name", "benches", "place", "Quay"),
                Form.of("reference", "3", "name", "Trees"), Form.of("reference", "4", "name", "Trees"));
        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(draft.staffPath())
                        .text())
                .contains("Several projects on one ballot are called “Benches”");
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        assertThat(Fixtures.voter(election, code)
                        .post(Fixtures.ballotPath(election), "ranking", "2-1-4", "do", "check")
                        .html()
                        .select(".ranking bdi")
                        .eachText())
                .containsExactly("benches (Quay)", "Benches (Mill Park)", "Trees (no. 4)");
    }

    @Test
    void aCategoryThatOneProjectTranslatesIsOneFilter() {
        Election election = fixtures.open(draftOf(
                Form.of("name", "A", "category", "Parks"),
                Form.of("name", "B", "category", "parks", "category.es", "Parques"),
                Form.of("name", "C", "category", "Roads")));
        var page = new Client()
                .get(election.path() + "/projects?lang=es&category=Parques")
                .html();
        assertThat(page.select("#category option").eachText())
                .containsSubsequence("Parques", "Roads")
                .doesNotContain("Parks", "parks");
        assertThat(page.select(".project .tag").eachText()).containsExactly("Parques", "Parques");
    }

    @Test
    void aTranslatedBallotFiltersAndFindsWhatTheServerDoes() {
        List<Form> list = new ArrayList<>(List.of(Form.of(
                "name", "Søren’s Straße", "category", "Parks", "description", "Words. ".repeat(60) + "Hedgehogs")));
        IntStream.range(0, 9)
                .forEach(other ->
                        list.add(Form.of("name", "Other " + other, "category", other < 2 ? "Parks" : "Roads")));
        Election draft = draftOf(list.toArray(Form[]::new));
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Page page = Browsers.phone();
        page.setDefaultTimeout(10_000);
        page.navigate(election.path() + "/vote#" + code);
        button(page, "Continue").click();
        page.waitForURL("**/vote/*");
        page.waitForLoadState();
        page.evaluate(
                "document.querySelectorAll('.card bdi, option').forEach(text => text.innerHTML = '<font>übersetzt</font>')");

        page.locator("#category").selectOption(new com.microsoft.playwright.options.SelectOption().setIndex(1));
        assertThat(page.locator(".card:visible").count()).isEqualTo(3);
        for (String words : List.of("sorens strasse", "hedgehog")) {
            page.locator("#q").fill("nothing");
            page.getByText("Projects shown: 0 of 10").waitFor();
            page.locator("#q").fill(words);
            page.getByText("Projects shown: 1 of 10").waitFor();
            assertThat(new Client()
                            .get(election.path() + "/projects?q=" + words.replace(' ', '+'))
                            .html()
                            .select(".project"))
                    .hasSize(1);
        }
        page.context().close();
    }

    @Test
    void aLongWordWrapsOnEveryPage() {
        String word = "Bezirksverordnetenversammlungsgeschäftsstellenleitungen";
        Election draft = fixtures.draftWith(
                0, "title", word, "organiser", word, "contact", word, "description", word, "takesPaper", true);
        long budget = draft.budgets().get(0).id();
        fixtures.addDistrict(draft, word);
        fixtures.loadProjects(
                draft,
                budget,
                List.of(Form.of("name", word, "cost", 5, "category", word, "place", word, "description", word)));
        fixtures.enrol(draft, Fixtures.person(1, "1", word, "", word));
        String code = fixtures.codes(draft, 1, word).get(0);
        Election election = fixtures.open(draft);
        Page page = Browsers.phone();
        Browsers.signIn(page, fixtures.organiser());
        Map<String, Object> widths = new TreeMap<>();
        Consumer<String> measure = path -> {
            page.navigate(path);
            widths.put(path, page.evaluate("document.documentElement.scrollWidth"));
        };
        measure.accept(election.path() + "/vote#" + code);
        button(page, "Continue").click();
        page.getByText("Your ballots").first().waitFor();
        page.navigate(Fixtures.ballotPath(election));
        page.locator(".card button").click();
        for (String path : List.of(
                "",
                "/projects",
                "/projects/4",
                "/log",
                "/vote",
                "/vote/" + budget + "?list=true",
                "/vote/" + budget + "/check")) {
            measure.accept(election.path() + path);
        }
        button(page, "Cast my vote").click();
        page.waitForURL("**/receipt");
        measure.accept(page.url());
        for (String path : List.of("", "/budgets", "/budgets/" + budget, "/voters", "/paper", "/audit", "/settings")) {
            measure.accept(election.staffPath() + path);
        }
        fixtures.close(election);
        lifecycle.completePaper(fixtures.organiser(), election.id(), "");
        fixtures.awaitState(election, State.PUBLISHED);
        List.of("/", "/staff", election.path() + "/results", election.path() + "/results/" + budget)
                .forEach(measure);
        page.context().close();
        widths.values().removeIf(width -> (Integer) width <= 360);
        assertThat(widths).isEmpty();
    }

    @Test
    void aChosenPictureOutlivesAnErrorElsewhereInTheForm(@TempDir Path folder) throws IOException {
        Election election = fixtures.draft();
        Path picture = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(37, 23, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        Client organiser = fixtures.signedIn(fixtures.organiser());

        var refused = organiser
                .post(election.staffPath() + "/settings", "logo", picture, "closesAt", "soon")
                .expect(422);
        assertThat(refused.text()).contains("The picture that you chose is kept");
        organiser
                .post(election.staffPath() + "/settings", "logoKept", refused.value("logoKept"))
                .expect(200);
        organiser.get("/pictures/" + fixtures.reload(election).logoId()).expect(200);

        refused = organiser
                .post(election.staffPath() + "/projects/1", "picture", picture)
                .expect(422);
        organiser
                .post(
                        election.staffPath() + "/projects/1",
                        "pictureKept",
                        refused.value("pictureKept"),
                        "pictureAlt",
                        "Night")
                .expect(200);
        organiser
                .get("/pictures/" + fixtures.reload(election).project(1).pictureId())
                .expect(200);
    }

    @Test
    void midnightIsTheEndOfTheLastDayAndLondonsWinterHasItsName() {
        Map.of(
                        "2090-06-01T00:00",
                        "31 May 2090 at the end of the day (midnight, British Summer Time)",
                        "2090-01-15T18:00",
                        "15 January 2090 at 18:00 Greenwich Mean Time")
                .forEach((closesAt, shown) -> assertThat(new Client()
                                .get(fixtures.open(fixtures.draft("timeZone", "Europe/London", "closesAt", closesAt))
                                        .path())
                                .text())
                        .contains(shown));
        for (Language language : Language.values()) {
            for (String zone :
                    List.of("Europe/Dublin", "Europe/Jersey", "Africa/Casablanca", "Asia/Amman", "Europe/Istanbul")) {
                assertThat(Texts.in(language).time(Instant.parse("2030-01-15T12:00:00Z"), ZoneId.of(zone)))
                        .doesNotContainPattern("[+−-]\\d\\d");
            }
        }
    }

    @Test
    void aPaperBallotIsReadByItsNumbersWhereThatIsUnambiguous() {
        Election election = fixtures.open(draftOf(Stream.of("PB-01", "PB-03", "PB-05", "N-7", "S-7")
                .map(reference -> Form.of("reference", reference, "name", reference))
                .toArray(Form[]::new)));
        Client clerk = fixtures.signedIn(fixtures.organiser());
        String path =
                election.staffPath() + "/paper/" + election.budgets().get(0).id() + "/batches";
        assertThat(clerk.post(path, "label", "Hall", "ballots", "1 7")
                        .expect(422)
                        .error("ballots"))
                .contains("7 could be N-7 or S-7")
                .doesNotContain("blank");
        clerk.post(path, "label", "Hall 1", "ballots", "1 3 5\npb5 s7 ٠١").expect(200);
        clerk.post(path, "label", "hall-01", "ballots", "1").expect(422);
        fixtures.close(election);
        lifecycle.completePaper(fixtures.organiser(), election.id(), "");
        assertThat(fixtures.sealedRankings(fixtures.reload(election)))
                .containsExactlyInAnyOrder("PB-01 PB-03 PB-05", "PB-05 S-7 PB-01");
    }

    private Election draftOf(Form... list) {
        Election draft = fixtures.draftWith(0, "takesPaper", true);
        fixtures.loadProjects(
                draft,
                draft.budgets().get(0).id(),
                Stream.of(list).map(form -> form.set("cost", 100)).toList());
        return draft;
    }
}
