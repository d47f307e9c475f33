package org.fairsplit.secondfactor;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.fairsplit.access.Level;
import org.fairsplit.access.Recovery;
import org.fairsplit.access.Staff;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.QrScanner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TwoStepSignInTest {
    private static final String STEP = "/staff/sign-in/code";
    private static final String OWN = "/staff/profile/authenticator";

    /** An authenticator app, written from RFC 6238 apart from the library that the server uses. */
    private record App(byte[] key) {
        static App of(String shown) {
            return new App(new Base32().decode(shown.replace(" ", "")));
        }

        String code(int stepsAhead) {
            long step = Instant.now().getEpochSecond() / 30 + stepsAhead;
            byte[] hash = new HmacUtils(HmacAlgorithms.HMAC_SHA_1, key)
                    .hmac(ByteBuffer.allocate(8).putLong(step).array());
            return "%06d".formatted((ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE) % 1_000_000);
        }
    }

    @Inject
    Fixtures fixtures;

    @Inject
    DataSource database;

    @Inject
    Sql sql;

    @AfterEach
    void makeItOptional() {
        sql.update("delete from second_factor_requirement");
    }

    @Test
    void anAdministratorScansTheKeyRequiresItAndSignsInWithACode() throws Exception {
        Staff person = fixtures.staff(Level.ADMINISTRATOR);
        Page page = Browsers.desktop();
        Browsers.signIn(page, person);
        page.navigate("/staff/profile");
        Browsers.link(page, "Set up an authenticator app").click();
        Browsers.inspect(page, "authenticator-set-up");
        String scanned = QrScanner.scan(page.locator("main svg").screenshot());
        assertThat(scanned)
                .startsWith("otpauth://totp/Fairsplit%20fairsplit.test:"
                        + person.email().replace("@", "%40"));
        App app = App.of(scanned.replaceAll(".*secret=|&.*", ""));

        Browsers.field(page, "Your password").fill(Fixtures.PASSWORD);
        Browsers.field(page, "Code from the app").fill(app.code(5));
        Browsers.button(page, "Turn on").click();
        assertThat(page.innerText("[role=alert]")).contains("not right");
        Browsers.field(page, "Your password").fill(Fixtures.PASSWORD);
        Browsers.field(page, "Code from the app").fill(app.code(0));
        Browsers.button(page, "Turn on").click();
        Browsers.link(page, "Remove or replace").click();
        Browsers.inspect(page, "authenticator-remove");
        page.navigate("/staff/accounts");
        Browsers.link(page, "Two-step sign-in").click();
        Browsers.inspect(page, "authenticators");
        Browsers.button(page, "Require it").click();
        Browsers.button(page, "Sign out").click();

        page.navigate("/staff/accounts");
        Browsers.field(page, "E-mail address").fill(person.email());
        Browsers.field(page, "Password").fill(Fixtures.PASSWORD);
        Browsers.button(page, "Sign in").click();
        Browsers.inspect(page, "authenticator-code");
        Browsers.field(page, "Code from the app").fill(app.code(1).replaceFirst("...", "$0 "));
        Browsers.button(page, "Sign in").click();
        page.waitForURL(address -> address.endsWith("/staff/accounts") && !address.contains("next="));
        page.context().close();
    }

    @Test
    void aPasswordAloneOpensNothingAndCannotReplaceTheApp() {
        Staff person = fixtures.staff(Level.ORGANISER);
        Client earlier = fixtures.signedIn(person);
        Client.Answer offer = earlier.get(OWN);
        String token = fixtures.apiToken(person);
        App app = enrol(person);

        Client thief = password(person);

        assertSignedOut(earlier);
        assertSignedOut(thief);
        thief.post(
                        STEP,
                        "ticket",
                        offer.value("ticket"),
                        "code",
                        App.of(offer.text("#key")).code(0))
                .expect(422);
        assertSignedOut(thief);
        assertThat(apiStatus(token)).isEqualTo(200);
        sql.update(
                "update staff_token set created_at = now() - interval '16 minutes' where account_id = ?", person.id());
        assertThat(thief.post(STEP, "code", app.code(1)).path()).isEqualTo("/staff/sign-in");
    }

    @Test
    void aCodeWorksOnceEvenForRequestsAtTheSameMoment() throws Exception {
        Staff person = fixtures.staff(Level.STAFF);
        App app = enrol(person);
        List<Client> browsers = Stream.generate(() -> password(person)).limit(3).toList();
        String code = app.code(1);
        ExecutorService threads = Executors.newCachedThreadPool();

        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> status : threads.invokeAll(browsers.stream()
                .<Callable<Integer>>map(
                        browser -> () -> browser.post(STEP, "code", code).status())
                .toList())) {
            statuses.add(status.get());
        }
        threads.shutdown();

        assertThat(statuses).containsExactlyInAnyOrder(200, 422, 422);
        assertThat(password(person).post(STEP, "code", app.code(0)).error("code"))
                .contains("has been used");
    }

    @Test
    void missesLockTheAccountsCodesAcrossSignInsForLongerEachTime() {
        Staff person = fixtures.staff(Level.STAFF);
        App app = enrol(person);
        Client guesser = password(person);
        for (int miss = 0; miss < 5; miss++) {
            assertThat(guesser.post(STEP, "code", app.code(10 + miss)).error("code"))
                    .contains("not right");
        }

        Client owner = password(person);
        assertThat(owner.post(STEP, "code", app.code(1)).error("code")).contains("Try again in a minute");
        unlock(person);
        guesser.post(STEP, "code", app.code(20));
        assertThat(owner.post(STEP, "code", app.code(1)).error("code")).contains("Try again in 2 minutes");
        unlock(person);
        assertThat(owner.post(STEP, "code", app.code(1)).path()).isEqualTo("/staff");
    }

    @Test
    void aResetLinkSetsAPasswordButStillNeedsTheCode() {
        Staff person = fixtures.staff(Level.STAFF);
        App app = enrol(person);
        String link = linkIn(fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR))
                .post("/staff/accounts/" + person.id() + "/reset"));
        var browser = new Client();

        assertThat(browser.post(link, "name", "Sam", "password", Fixtures.PASSWORD)
                        .text("h1"))
                .isEqualTo("Enter your code");
        assertSignedOut(browser);
        assertThat(browser.post(STEP, "code", app.code(1)).path()).isEqualTo("/staff");
        assertThat(browser.post(
                                "/staff/profile/password",
                                "currentPassword",
                                Fixtures.PASSWORD,
                                "password",
                                "another lantern river")
                        .path())
                .isEqualTo("/staff/profile");
    }

    @Test
    void onceRequiredNoSessionTokenOrInvitationGetsInWithoutAnApp() {
        Staff other = fixtures.staff(Level.ORGANISER);
        Client existing = fixtures.signedIn(other);
        String oldToken = fixtures.apiToken(other);
        Client administrator = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        administrator.post("/staff/authenticators/required", "required", true).expect(409);
        App own = setUp(administrator, OWN);
        administrator.post("/staff/authenticators/required", "required", true).expect(200);

        assertSignedOut(existing);
        assertThat(apiStatus(oldToken)).isEqualTo(401);
        var newcomer = new Client();
        String link = linkIn(administrator.post("/staff/accounts", "email", "new" + other.email(), "level", "staff"));
        assertThat(newcomer.post(link, "name", "Sam", "password", Fixtures.PASSWORD)
                        .text("h1"))
                .startsWith("Set up");
        assertSignedOut(newcomer);

        Client browser = password(other);
        setUp(browser, STEP);
        Client.Answer profile = browser.post("/staff/profile/tokens", "label", "New");
        assertThat(profile.text(".rows li")).containsOnlyOnce("Does not work");
        assertThat(apiStatus(profile.text("#new-token"))).isEqualTo(200);

        administrator.post("/staff/authenticators/" + other.id() + "/remove").expect(200);
        assertSignedOut(browser);
        assertThat(administrator
                        .post(OWN + "/remove", "currentPassword", Fixtures.PASSWORD, "code", own.code(1))
                        .text("h1"))
                .startsWith("Set up");
        assertSignedOut(administrator);
    }

    @Test
    void theProfileAndTheOverviewKnowWhetherTheirReaderHasAnApp() {
        Staff other = fixtures.staff(Level.STAFF);
        enrol(other);
        Client browser = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        assertThat(browser.get("/staff/profile").text()).contains("Set up an authenticator app");
        assertThat(browser.get("/staff/authenticators").text())
                .contains("first set up your own app", "Remove the app of " + other.email());

        setUp(browser, OWN);
        assertThat(browser.get("/staff/profile").text()).contains("Remove or replace the app");
        assertThat(browser.get("/staff/authenticators").text()).contains("Require it of everyone");
    }

    @Test
    void aBrowserThatWasLeftOpenCanNeitherAddNorRemoveAnApp() {
        Staff person = fixtures.staff(Level.ADMINISTRATOR);
        Client browser = fixtures.signedIn(person);
        Client.Answer offer = browser.get(OWN);
        browser.post(
                        OWN,
                        "ticket",
                        offer.value("ticket"),
                        "code",
                        App.of(offer.text("#key")).code(0))
                .expect(422);
        App app = setUp(browser, OWN);

        browser.post(OWN + "/remove", "code", app.code(1)).expect(422);
        browser.post(OWN + "/remove", "currentPassword", Fixtures.PASSWORD, "code", app.code(9))
                .expect(422);
        browser.post("/staff/authenticators/" + person.id() + "/remove").expect(409);
        browser.post(OWN + "/remove", "currentPassword", Fixtures.PASSWORD, "code", app.code(1))
                .expect(200);
        assertThat(password(person).get("/staff").path()).isEqualTo("/staff");
    }

    @Test
    void theStoredRowHoldsNoKeyAndFitsNoOtherAccount() {
        Staff person = fixtures.staff(Level.STAFF);
        Staff victim = fixtures.staff(Level.STAFF);
        App app = enrol(person);
        String row = sql.one(String.class, "select a::text from authenticator a where account_id = ?", person.id())
                .orElseThrow();

        assertThat(row)
                .doesNotContain(
                        new Base32().encodeAsString(app.key()),
                        HexFormat.of().formatHex(app.key()),
                        Tokens.encode(app.key()).substring(0, 20));
        sql.update("update authenticator set account_id = ? where account_id = ?", victim.id(), person.id());
        password(victim).post(STEP, "code", app.code(1)).expect(422);
    }

    @Test
    void recoveryRemovesTheAppAndLeavesNoPasswordThatWorksWithoutIt() throws Exception {
        Staff person = fixtures.staff(Level.ADMINISTRATOR);
        enrol(person);
        Client halfway = password(person);
        String link;
        try (Connection connection = database.getConnection()) {
            link = Recovery.adminLink(connection, person.email());
        }

        assertSignedOut(halfway);
        new Client()
                .post("/staff/sign-in", "email", person.email(), "password", Fixtures.PASSWORD)
                .expect(422);
        assertThat(new Client()
                        .post(link, "name", "Sam", "password", Fixtures.PASSWORD)
                        .path())
                .isEqualTo("/staff");
        assertThat(sql.all(
                        String.class,
                        "select action from audit_entry where actor = 'Command line' and detail = ?",
                        person.email()))
                .containsExactlyInAnyOrder("administrator-recovered", "authenticator-removed");
        assertThat(fixtures.signedIn(person).get("/staff/audit").text()).contains("Command line");
    }

    private App enrol(Staff person) {
        return setUp(fixtures.signedIn(person), OWN);
    }

    private static App setUp(Client browser, String path) {
        Client.Answer offer = browser.get(path);
        App app = App.of(offer.text("#key"));
        browser.post(path, "ticket", offer.value("ticket"), "currentPassword", Fixtures.PASSWORD, "code", app.code(0))
                .expect(200);
        return app;
    }

    private static Client password(Staff person) {
        var browser = new Client();
        browser.post("/staff/sign-in", "email", person.email(), "password", Fixtures.PASSWORD)
                .expect(200);
        return browser;
    }

    private void unlock(Staff person) {
        sql.update("update authenticator set locked_until = now() where account_id = ?", person.id());
    }

    private static void assertSignedOut(Client browser) {
        assertThat(browser.get("/staff").path()).isEqualTo("/staff/sign-in");
    }

    private static int apiStatus(String token) {
        return new Client()
                .header("Authorization", "Bearer " + token)
                .get("/api/v1/elections")
                .status();
    }

    private static String linkIn(Client.Answer page) {
        return page.text(".notice code").replaceFirst("http://[^/]+", "");
    }
}
