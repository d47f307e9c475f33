package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.results.Votes;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A published page is served from memory, and is never stale for long. */
@QuarkusTest
class PageCacheTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Elections elections;

    @Inject
    Sql sql;

    @Test
    void itIsServedFromMemoryUntilItChangesOnAnyNode(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lunch.csv"), "1st choice,2nd choice\nSoup,Pie\nPie,Salad\n");
        Election election = elections.byId(votes.upload(fixtures.signedIn(fixtures.organiser()), file));
        String page = Votes.page(fixtures.awaitState(election, State.PUBLISHED));
        await().pollInterval(Duration.ofMillis(50))
                .until(() ->
                        new Client().get(page + "/details").text("#other-rules").contains("Harmonic points"));

        for (String path : List.of(page + "/embed?lang=fr", election.path() + "/results")) {
            var first = new Client().get(path).expect(200).response();
            var second = new Client().get(path).expect(200).response();
            assertThat(second.asString()).isEqualTo(first.asString());
            assertThat(second.header("Content-Encoding")).isEqualTo("gzip");
            for (var answer : List.of(first, second)) {
                assertThat(answer.header("Set-Cookie")).isNull();
                assertThat(answer.header("Content-Security-Policy")).contains("default-src 'none'");
                assertThat(answer.header("X-Frame-Options")).isEqualTo(path.contains("/embed") ? null : "DENY");
            }
            new Client().header("If-None-Match", first.header("ETag")).get(path).expect(304);
        }
        var plain = RestAssured.given()
                .config(RestAssured.config()
                        .decoderConfig(io.restassured.config.DecoderConfig.decoderConfig()
                                .noContentDecoders()))
                .get(page);
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(plain.asString()).contains("Soup");

        var reader = new Client().header("If-None-Match", plain.header("ETag"));
        assertThat(reader.get(page + "?lang=ar")
                        .expect(200)
                        .html()
                        .select("html")
                        .attr("dir"))
                .isEqualTo("rtl");
        assertThat(reader.get(page).expect(200).html().select("html").attr("lang"))
                .isEqualTo("ar");

        // The routes would no longer find this address, so an answer cannot have come from the database.
        sql.update("update election set slug = slug || '-moved' where id = ?", election.id());
        new Client().get(page).expect(200);
        sql.update(
                "update election set slug = ?, organiser = 'Canteen', revision = revision + 1 where id = ?",
                election.slug(),
                election.id());
        await().until(() -> new Client().get(page).text(".brand").equals("Canteen"));
        sql.update("delete from election where id = ?", election.id());
        await().until(() -> new Client().get(page).status() == 404);
    }
}
