package org.fairsplit.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.cli.RunningServer.eventually;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.keycloak.Script.Vote;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.ProviderMailServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;

/** Two nodes of the packaged program, a real Keycloak and a browser. Every sign-in starts on one node and ends on the other. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class KeycloakIT {
    static final Compose COMPOSE = new Compose();
    static final Keycloak KEYCLOAK = new Keycloak(COMPOSE);
    static final ProviderMailServer MAIL = new ProviderMailServer();
    static RunningServer node;
    static RunningServer otherNode;
    private static List<Integer> statusesBeforeKeycloak;

    private static final List<Page> pages = new ArrayList<>();

    @BeforeAll
    static void start() throws Exception {
        Program program = Program.packaged()
                .with("FAIRSPLIT_SECRET", "a secret that only the tests use, long enough")
                .with("FAIRSPLIT_OIDC_URL", KEYCLOAK.issuer())
                .with("FAIRSPLIT_OIDC_SECRET", COMPOSE.setting("FAIRSPLIT_OIDC_SECRET"))
                .with("FAIRSPLIT_SMTP_HOST", "127.0.0.1")
                .with("FAIRSPLIT_SMTP_PORT", String.valueOf(MAIL.port()))
                .with("FAIRSPLIT_SMTP_FROM", "vote@example.org")
                .with("FAIRSPLIT_SMTP_USER", "vote${x}@example.org")
                .with("FAIRSPLIT_SMTP_PASSWORD", "")
                .with("FAIRSPLIT_SMTP_OAUTH_URL", KEYCLOAK.issuer() + "/protocol/openid-connect/token")
                .with("FAIRSPLIT_SMTP_OAUTH_CLIENT", "set-up")
                .with("FAIRSPLIT_SMTP_OAUTH_SECRET", Keycloak.SECRET);
        node = program.start("serve", Program.newPath("data"));
        statusesBeforeKeycloak =
                List.of(node.get("/").statusCode(), node.get("/staff/sign-in").statusCode());
        COMPOSE.startPostgres();
        COMPOSE.launchKeycloak();
        otherNode = program.withDatabase(node.login())
                .with("FAIRSPLIT_OIDC_CLIENTS", "reports, set-up")
                .start("serve", Program.newPath("other"), "--public-url", node.url());
        COMPOSE.awaitHealthy("keycloak");
        KEYCLOAK.addSite(node.url());
        KEYCLOAK.addScript("set-up", "fairsplit", "fairsplit-organiser");
    }

    @AfterEach
    void closeBrowsers() {
        pages.forEach(page -> page.context().close());
        pages.clear();
    }

    @AfterAll
    static void stop() throws IOException {
        MAIL.close();
        COMPOSE.close();
        Stream.of(otherNode, node).filter(Objects::nonNull).forEach(RunningServer::close);
    }

    @Test
    void theComposeFileRunsFromAStaffSignInToAPublishedVoteAndStopsQuietly() throws Exception {
        COMPOSE.startFairsplit();
        String site = COMPOSE.url("fairsplit");
        KEYCLOAK.addUser("first", Map.of(), "fairsplit-administrator");
        KEYCLOAK.addUser("citizen", Map.of());
        var script = new Script(site, KEYCLOAK.serviceToken("set-up"));
        Vote vote = script.open(Map.of(), List.of(), List.of());

        assertThat(text(signIn(browser(site + "/staff"), "first", site))).contains("Vote by account");
        Page voter = signIn(browser(site + vote.path() + "/vote/account"), "citizen", site);
        voter.locator(".pick button").click();
        Browsers.button(voter, "Check my list").first().click();
        Browsers.button(voter, "Cast my vote").click();
        String receipt = voter.locator("#receipt").textContent();
        script.close(vote);
        String receipts = vote.path() + "/results/" + vote.budgets().get(0) + "/files/receipts.txt";
        eventually(() -> new Client(site).get(receipts).response().asString().contains(receipt));

        COMPOSE.stop("fairsplit");
        assertThat(COMPOSE.healthy("fairsplit")).isFalse();
        assertThat(COMPOSE.output("fairsplit")).doesNotContain("ERROR", "WARN", "Warning");
    }

    @Test
    void anAdministratorSignsInWithPkceAndOutAtKeycloakToo() throws Exception {
        String user = KEYCLOAK.addUser("ada", Map.of(), "fairsplit-administrator");
        Page page = browser(otherNode.url() + "/staff/accounts");
        assertThat(page.url()).startsWith(KEYCLOAK.issuer()).contains("code_challenge_method=S256");
        assertThat(signIn(page, "ada").url()).isEqualTo(node.url() + "/staff/accounts");
        assertThat(text(page, otherNode.url() + "/staff/accounts")).contains("ada Tester", "Administrator");
        String cookie = "staff="
                + page.context().cookies(node.url() + "/staff").stream()
                        .filter(found -> found.name.equals("staff"))
                        .findFirst()
                        .orElseThrow()
                        .value;
        assertThat(node.get("/staff", "Cookie", cookie).statusCode()).isEqualTo(200);
        assertThat(node.get(Script.ELECTIONS, "Cookie", cookie).statusCode()).isEqualTo(401);

        Browsers.button(page, "Sign out").click();
        page.waitForURL(node.url() + "/");
        assertThat(KEYCLOAK.sessionsOf(user)).isZero();
        assertThat(node.get("/staff", "Cookie", cookie).statusCode()).isEqualTo(303);
        assertThat(node.query("select action from audit_entry where actor = 'ada@example.org' order by id"))
                .containsExactly("signed-in", "signed-out");
    }

    @Test
    void aResidentIsToldThatTheyAreNotStaffAndAForeignCallbackSignsNobodyIn() throws Exception {
        String user = KEYCLOAK.addUser("resident", Map.of());
        Page page = browser(otherNode.url() + "/staff");
        assertThat(text(signIn(page, "resident"))).contains("not a staff account");
        Browsers.inspect(page, "not-staff");
        assertThat(KEYCLOAK.sessionsOf(user)).isZero();
        assertThat(node.query("select email from account")).doesNotContain("resident@example.org");
        assertThat(text(browser(page.url()))).contains("cancelled or took too long");
    }

    @Test
    void builtInAccountsAreOffAndOnlyAVerifiedAddressInheritsOne() throws Exception {
        String id = node.query("""
                insert into account (email, name, level, disabled)
                values ('old@example.org', 'Old', 'ADMINISTRATOR', false) returning id""").get(0);
        node.query("""
                insert into staff_token (hash, kind, account_id, expires_at)
                select sha256(kind::bytea), kind, %s, now() + interval '1 hour'
                from unnest(array['SESSION', 'API', 'LINK']) as kind returning id""".formatted(id));
        assertThat(node.get("/staff", "Cookie", "staff=SESSION").statusCode()).isEqualTo(303);
        assertThat(new Script(node.url(), "API").list().statusCode()).isEqualTo(401);
        new Client(node.url()).get("/staff/welcome/LINK").expect(404);
        new Client(node.url())
                .post("/staff/sign-in", "email", "old@example.org")
                .expect(404);
        assertThat(node.output()).doesNotContain("/staff/welcome");
        assertThat(Program.packaged()
                        .run("recover", "old@example.org", "--data", node.data())
                        .refusal())
                .contains("does not apply");

        String user = KEYCLOAK.addUser("old", Map.of("emailVerified", false), "fairsplit-staff");
        assertThat(text(staff("old"))).contains("no verified e-mail address");
        KEYCLOAK.changeUser(user, Map.of("emailVerified", true));
        Page page = staff("old");
        assertThat(text(page, node.url() + "/staff/elections/new")).contains("Your role does not allow this");
        assertThat(node.query("select '/users/' || subject from account where id = " + id))
                .containsExactly(user);

        KEYCLOAK.send("DELETE", user, Map.of());
        KEYCLOAK.addUser("old", Map.of(), "fairsplit-staff");
        assertThat(text(staff("old"))).contains("belongs to another account");
        node.query("update account set disabled = true where id = " + id + " returning id");
        page.navigate(node.url() + "/staff");
        assertThat(signIn(page, "old").url()).isEqualTo(node.url() + "/staff");
        assertThat(node.query("select id from account where email = 'old@example.org'"))
                .hasSize(1)
                .doesNotContain(id);

        node.query("update account set disabled = true where email = 'old@example.org' returning id");
        assertThat(text(page, node.url() + "/staff")).contains("disabled in Fairsplit");
    }

    @Test
    void aSessionFollowsKeycloaksRolesAndExpiry() {
        String user = KEYCLOAK.addUser("olga", Map.of(), "fairsplit-organiser", "fairsplit-staff");
        KEYCLOAK.send("PUT", "", Map.of("accessTokenLifespan", 3));
        try {
            Page page = staff("olga");
            String token = KEYCLOAK.serviceToken("set-up");
            assertThat(page.navigate(node.url() + "/staff/elections/new").status())
                    .isEqualTo(200);
            assertThat(page.navigate(node.url() + "/staff/accounts").status()).isEqualTo(403);
            KEYCLOAK.changeRole("DELETE", user, "fairsplit-organiser");
            reloadUntil(page, otherNode.url() + "/staff/elections/new", "Your role does not allow this");

            KEYCLOAK.send("PUT", "", Map.of("ssoSessionMaxLifespan", 1));
            reloadUntil(page, node.url() + "/staff", "Sign in to your account");
            eventually(() -> new Script(node.url(), token).list().statusCode() == 401);
        } finally {
            KEYCLOAK.send("PUT", "", Map.of("accessTokenLifespan", 120, "ssoSessionMaxLifespan", 43_200));
        }
    }

    @Test
    void theApiTakesOnlyAccessTokensThatAreMeantForFairsplit() throws Exception {
        KEYCLOAK.addScript("elsewhere", "another-service", "fairsplit-administrator");
        KEYCLOAK.addScript("roleless", "fairsplit");
        KEYCLOAK.addUser("coder", Map.of(), "fairsplit-staff");
        var person = KEYCLOAK.token(
                "set-up",
                Map.of(
                        "grant_type",
                        "password",
                        "scope",
                        "openid",
                        "username",
                        "coder",
                        "password",
                        Keycloak.PASSWORD));
        String good = KEYCLOAK.serviceToken("set-up");
        String unsigned = good.substring(0, good.lastIndexOf('.') + 1);
        String foreign = KEYCLOAK.serviceToken("elsewhere");

        assertThat(new Script(otherNode.url(), good).list().statusCode()).isEqualTo(200);
        assertThat(new Script(node.url(), person.path("access_token")).list().statusCode())
                .isEqualTo(200);
        assertThat(node.query("select email from account"))
                .contains("set-up@service-account.invalid", "coder@example.org");
        assertThat(new Script(node.url(), KEYCLOAK.serviceToken("roleless"))
                        .list()
                        .statusCode())
                .isEqualTo(403);
        String wronglySigned = unsigned + foreign.substring(foreign.lastIndexOf('.') + 1);
        for (String bad : List.<String>of(
                "nonsense", unsigned, wronglySigned, foreign, person.path("id_token"), person.path("refresh_token"))) {
            new Script(node.url(), bad).list().then().statusCode(401).contentType("application/problem+json");
        }
    }

    @Test
    void aVoterGoesFromSignInToReceiptInOneDistrictAndLeavesNoSession() throws Exception {
        Vote vote = script().open(Map.of("districtClaim", "district"), List.of("North", "South"), List.of());
        String user = KEYCLOAK.addUser("vera", Map.of("attributes", Map.of("district", "north")));
        Page page = browser(otherNode.url() + vote.path() + "/vote");
        Browsers.link(page, "Sign in to vote").click();
        assertThat(text(signIn(page, "vera"))).contains("North").doesNotContain("South");
        assertThat(KEYCLOAK.sessionsOf(user)).isZero();

        page.navigate(otherNode.url() + vote.ballot(1));
        page.locator(".pick button").click();
        Browsers.button(page, "Check my list").first().click();
        Browsers.button(page, "Cast my vote").click();
        assertThat(page.locator("#receipt").textContent()).matches("(\\w{4}-){3}\\w{4}");
        Browsers.button(page, "Finish").click();
        Browsers.link(page, "Sign in to vote").click();
        assertThat(page.locator("#username").inputValue()).isEmpty();

        KEYCLOAK.changeUser(user, Map.of("attributes", Map.of("district", "South")));
        assertThat(text(signIn(page, "vera")))
                .contains("North", "You have voted")
                .doesNotContain("South");
        assertThat(text(page, node.url() + vote.ballot(2))).contains("another district");
        assertThat(node.query("select name from voter where election_id = " + vote.id()))
                .containsExactly("vera Tester");
        assertThat(KEYCLOAK.read("/users/profile")
                        .jsonPath()
                        .getList("attributes.find { it.name == 'district' }.permissions.edit"))
                .containsExactly("admin");

        // A dump lists rows by their place on disk.
        node.query(
                "insert into voter (id, election_id, subject) select 900 - n, %d, 'came ' || n from generate_series(1, 5) n returning id"
                        .formatted(vote.id()));
        script().close(vote);
        eventually(() -> node.query("select id from voter where voted and election_id = " + vote.id())
                        .size()
                == 1);
        assertThat(node.query("select id from voter where election_id = " + vote.id() + " order by ctid"))
                .map(Long::valueOf)
                .hasSize(6)
                .isSorted();
    }

    @Test
    void votersAreHeldToTheRoleTheGroupAndTheRoll() throws Exception {
        KEYCLOAK.create("/roles", Map.of("name", "adult"));
        KEYCLOAK.create(KEYCLOAK.create("/groups", Map.of("name", "town")) + "/children", Map.of("name", "harbour"));
        KEYCLOAK.create("/groups", Map.of("name", "township"));
        Vote vote = script().open(
                        Map.of("requiredRole", "adult", "requiredGroup", "town", "rollOnly", true),
                        List.of("North"),
                        List.of(Map.of("email", "listed@example.org", "name", "Rita Roll", "district", "North")));
        Map<String, Object> inTown = Map.of("groups", List.of("/town/harbour"));
        KEYCLOAK.addUser("outsider", Map.of("groups", List.of("/township")), "adult");
        String user = KEYCLOAK.addUser("rita", inTown);

        Page page = browser(otherNode.url() + vote.path() + "/vote/account");
        assertThat(text(signIn(page, "outsider"))).contains("only for certain accounts");
        Browsers.inspect(page, "account-refused");
        assertThat(tryAgain(page, "rita")).contains("only for certain accounts");
        KEYCLOAK.changeRole("POST", user, "adult");
        assertThat(tryAgain(page, "rita")).contains("not on the list of voters");
        KEYCLOAK.changeUser(user, Map.of("email", "listed@example.org", "emailVerified", false));
        assertThat(tryAgain(page, "rita")).contains("confirmed e-mail address");
        KEYCLOAK.changeUser(user, Map.of("emailVerified", true));
        assertThat(tryAgain(page, "rita")).contains("Your ballots", "North");

        node.query("update voter set revoked = true where election_id = " + vote.id() + " returning id");
        page.navigate(otherNode.url() + vote.path() + "/vote/account");
        assertThat(text(signIn(page, "rita"))).contains("taken you off the list");
        KEYCLOAK.changeUser(user, Map.of("email", "moved@example.org"));
        KEYCLOAK.addUser("listed", inTown, "adult");
        assertThat(tryAgain(page, "listed")).contains("Another account with your e-mail address");
    }

    @Nested
    @Order(1)
    class SharedBrowsers extends SharedBrowserCases {}

    @Nested
    @Order(2)
    class OtherSetUps extends OtherSetUpCases {}

    /** Last, because Keycloak does not come back. */
    @Nested
    @Order(3)
    class Outage {
        @Test
        void publicPagesNeverNeedKeycloakAndStaffOutlastAShortOutage() throws Exception {
            assertThat(statusesBeforeKeycloak).containsExactly(200, 503);
            Vote vote = script().open(Map.of(), List.of(), List.of());
            KEYCLOAK.addUser("clerk", Map.of(), "fairsplit-staff");
            Page page = staff("clerk");
            KEYCLOAK.close();

            node.query("update provider_session set check_at = now() returning level");
            assertThat(page.navigate(node.url() + "/staff").status()).isEqualTo(200);
            assertThat(node.get(vote.path()).statusCode()).isEqualTo(200);
            assertThat(new Client(node.url())
                            .get(vote.path() + "/vote/account")
                            .expect(503)
                            .text())
                    .contains("not answering");
            node.query("update provider_session set check_at = now(), lapses_at = now() returning level");
            assertThat(text(page, node.url() + "/staff")).contains("not answering");
            assertThat(node.errors() + otherNode.errors()).doesNotContain("ERROR");
        }
    }

    static Script script() {
        return new Script(node.url(), KEYCLOAK.serviceToken("set-up"));
    }

    static Page browser(String address) {
        Page page = Browsers.open(new Browser.NewContextOptions().setBaseURL(node.url()));
        pages.add(page);
        page.setDefaultTimeout(90_000);
        page.navigate(address);
        return page;
    }

    static Page staff(String name) {
        return signIn(browser(otherNode.url() + "/staff"), name);
    }

    static Page signIn(Page page, String name) {
        return signIn(page, name, node.url());
    }

    private static Page signIn(Page page, String name, String site) {
        page.fill("#username", name);
        page.fill("#password", Keycloak.PASSWORD);
        page.click("#kc-login");
        page.waitForURL(site + "/**");
        return page;
    }

    private static String tryAgain(Page page, String name) {
        Browsers.link(page, "Sign in with another account").click();
        return text(signIn(page, name));
    }

    private static void reloadUntil(Page page, String address, String words) {
        eventually(() -> text(page, address).contains(words));
    }

    static String text(Page page, String address) {
        page.navigate(address);
        return text(page);
    }

    static String text(Page page) {
        return page.innerText("main");
    }
}
