package org.fairsplit.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CookiesTest {
    private static final Pattern TOKEN = Pattern.compile("name=\"csrf-token\" value=\"([^\"]+)\"");

    @Inject
    Fixtures fixtures;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "csrf-token=other",
                "csrf-token={\"a\": 1}",
                "fairsplit-csrf=damaged",
                "fairsplit-csrf=; csrf-token=%"
            })
    void aForeignOrDamagedCookieShutsNobodyOut(String cookie) {
        Election election = fixtures.open(fixtures.draft());
        var page =
                RestAssured.given().accept("text/html").header("Cookie", cookie).get(election.path() + "/vote");
        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().getValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("fairsplit-csrf=")
                .containsIgnoringCase("SameSite=Lax")
                .containsIgnoringCase("HttpOnly");

        String token = TOKEN.matcher(page.asString())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Function<String, Integer> enter = cookies -> RestAssured.given()
                .redirects()
                .follow(false)
                .header("Cookie", cookies)
                .formParams(
                        "csrf-token", token, "code", fixtures.codes(election, 1).get(0))
                .post(election.path() + "/vote")
                .statusCode();
        assertThat(enter.apply(cookie + "; fairsplit-csrf=" + token)).isEqualTo(303);
        assertThat(enter.apply(cookie)).isEqualTo(400);
    }

    @Test
    void nothingThatCanBeCachedSetsACookie() {
        Election draft = fixtures.draft();
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1");
        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        String result =
                election.path() + "/results/" + election.budgets().get(0).id();
        for (String path : List.of(
                "/colours/14586e", "/colours/14586e?lang=pl", "/static/site.css", result, result + "/embed?lang=pl")) {

            var answer = RestAssured.given().urlEncodingEnabled(false).get(path);
            assertThat(answer.statusCode()).as(path).isEqualTo(200);
            assertThat(answer.header("Set-Cookie")).as(path).isNull();
        }
    }
}
