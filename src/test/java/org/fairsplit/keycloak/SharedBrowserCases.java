package org.fairsplit.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.keycloak.KeycloakIT.KEYCLOAK;
import static org.fairsplit.keycloak.KeycloakIT.browser;
import static org.fairsplit.keycloak.KeycloakIT.node;
import static org.fairsplit.keycloak.KeycloakIT.script;
import static org.fairsplit.keycloak.KeycloakIT.signIn;
import static org.fairsplit.keycloak.KeycloakIT.staff;
import static org.fairsplit.keycloak.KeycloakIT.text;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairsplit.keycloak.Script.Vote;
import org.fairsplit.testing.Browsers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One browser and two people. These run within {@link KeycloakIT}, which starts Keycloak once. */
abstract class SharedBrowserCases {
    @BeforeAll
    static void brokerAnotherProvider() {
        KEYCLOAK.brokerCity("karl", "wanda", "gil");
    }

    @Test
    void aKioskSignsTheClerkOutAtABrokeredProviderAndAsksAfreshAfterwards() {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        String user = KEYCLOAK.addCityUser("karl", "fairsplit-administrator");
        Page page = browser(node.url() + "/staff/elections/" + vote.id() + "/desk");
        String earlierSignIn = page.url();
        assertThat(earlierSignIn).doesNotContain("prompt=");
        page.click("#social-city");
        signIn(page, "karl");
        assertThat(KEYCLOAK.sessionsAtTheCity("karl")).isOne();

        page.locator("form[action$='/kiosk']").evaluate("form => form.submit()");
        page.waitForURL(node.url() + vote.path() + "/vote");

        assertThat(KEYCLOAK.sessionsAtTheCity("karl")).isZero();
        assertThat(KEYCLOAK.sessionsOf(user)).isZero();
        page.navigate(node.url() + "/staff");
        assertThat(page.url()).contains("prompt=login", "max_age=");
        page.navigate(earlierSignIn);
        page.click("#social-city");
        assertThat(text(signIn(page, "karl"))).contains("cancelled or took too long");
        page.navigate(node.url() + "/staff");
        assertThat(page.url()).startsWith(KEYCLOAK.issuer());
    }

    @Test
    void aBrowserThatDoesNotMoveOnByItselfFinishesSigningOutByALink() {
        String user = KEYCLOAK.addUser("otto", Map.of(), "fairsplit-staff");
        Page page = staff("otto");
        page.route(
                "**/staff/sign-out",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/html;charset=UTF-8")
                        .setBody(route.fetch().text())));

        Browsers.button(page, "Sign out").click();
        Browsers.link(page, "Finish signing out").waitFor();
        Browsers.inspect(page, "signing-out");
        Browsers.link(page, "Finish signing out").click();

        page.waitForURL(node.url() + "/");
        assertThat(KEYCLOAK.sessionsOf(user)).isZero();
    }

    @Test
    void aVoterLeavesNoSessionAtABrokeredProvider() {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        KEYCLOAK.addCityUser("wanda");
        Page page = browser(node.url() + vote.path() + "/vote/account");
        page.click("#social-city");

        assertThat(signIn(page, "wanda").url()).endsWith(vote.ballot(0));
        assertThat(KEYCLOAK.sessionsAtTheCity("wanda")).isZero();
    }

    @Test
    void aVoterWhoNeverComesBackFromTheProvidersSignOutLeavesNoSession() {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        KEYCLOAK.addCityUser("gil");
        String usual = KEYCLOAK.setCitySignOut(node.url() + "/");
        try {
            Page page = browser(node.url() + vote.path() + "/vote/account");
            page.click("#social-city");
            assertThat(signIn(page, "gil").url()).contains("%2Fbroker%2Fcity%2Fendpoint%2Flogout_response");

            assertThat(text(page, node.url() + vote.ballot(0))).contains("Sign in to vote");
            assertThat(text(page, node.url() + vote.path() + "/vote/account/enter"))
                    .contains("You are not signed in");
        } finally {
            KEYCLOAK.setCitySignOut(usual);
        }
    }

    @Test
    void theReturnFromTheSignOutWorksOnceAndInNoOtherBrowser() {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        KEYCLOAK.addUser("rosa", Map.of());
        Page page = browser(node.url() + vote.path() + "/vote/account");
        List<String> addresses = new ArrayList<>();
        page.onRequest(request -> addresses.add(request.url()));
        assertThat(signIn(page, "rosa").url()).endsWith(vote.ballot(0));
        String back = addresses.stream()
                .filter(address -> address.startsWith(node.url() + "/account/callback"))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("voter"));

        assertThat(text(page, back)).contains("You are not signed in");
        assertThat(text(browser(back))).contains("You are not signed in");
    }

    @Test
    void aSessionThatSomeoneLeftAtKeycloakOpensNoBallotEvenIfTheAddressIsEdited() throws Exception {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        KEYCLOAK.addUser("lena", Map.of(), "fairsplit-staff");
        Page page = staff("lena");
        page.waitForTimeout(6000);
        var start = page.request()
                .get(vote.path() + "/vote/account", RequestOptions.create().setMaxRedirects(0));
        String address = start.headers().get("location");

        page.navigate(address.replaceAll("(prompt|max_age)=\\w+&?", ""));

        assertThat(node.query("select name from voter where election_id = " + vote.id()))
                .isEmpty();
        assertThat(text(page)).contains("You are not signed in");
        assertThat(address).contains("prompt=login", "max_age=120");
    }

    @Test
    void whoeverStartsASignInCannotFallBackIntoTheLastVotersSession() {
        Vote vote = script().open(Map.of(), List.of(), List.of());
        KEYCLOAK.addUser("ann", Map.of());
        Page page = signIn(browser(node.url() + vote.path() + "/vote/account"), "ann");
        assertThat(page.url()).endsWith(vote.ballot(0));

        page.navigate(node.url() + vote.path() + "/vote/account");

        assertThat(text(page, node.url() + vote.ballot(0))).contains("Sign in to vote");
    }
}
