package org.fairsplit.organising;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import org.fairsplit.access.Level;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every staff and public page outside the result, in a browser: axe finds nothing, and 400% zoom works. */
@QuarkusTest
class PagesTest {
    @Inject
    Fixtures fixtures;

    private Page page;

    @BeforeEach
    void openBrowser() {
        page = Browsers.desktop();
    }

    @AfterEach
    void closeBrowser() {
        Browsers.close(page);
    }

    @Test
    void accountPages() {
        visit("/staff/sign-in", "sign-in");
        submit("Sign in", "sign-in-error");
        Browsers.signIn(page, fixtures.staff(Level.ADMINISTRATOR));
        fixtures.organiser();
        visit("/staff/profile", "profile");
        visit("/staff/audit", "audit-all");
        page.navigate("/staff/accounts");
        Browsers.field(page, "E-mail address").fill("invited@example.org");
        submit("Make an invitation link", "accounts");
        visit(URI.create(page.locator(".notice code").textContent()).getPath(), "welcome");
        page.navigate("/staff/profile");
        Browsers.field(page, "What is the new token for?").fill("Kept");
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("staff"));
        Browsers.button(page, "Create token").click();
        assertThat(page.locator("[name=label]").inputValue()).isEqualTo("Kept");
        Browsers.inspect(page, "signed-out");
        page.navigate("/no/such/page");
        Browsers.inspect(page, "not-found");
    }

    @Test
    void settingUp() {
        Election election = fixtures.draft("takesPaper", true);
        Budget north = fixtures.addDistrict(election, "North");
        String staff = election.staffPath();
        Browsers.signIn(page, fixtures.organiser());
        Browsers.inspect(page, "elections");
        visit("/staff/elections/new", "new-election");
        assertThat(page.locator("#funding").textContent()).contains("Recommended rule: Proportional fairness");
        submit("Create the election", "new-election-error");
        visit(staff, "dashboard-draft");
        visit(staff + "/settings", "settings");
        visit(staff + "/budgets", "budgets");
        visit(staff + "/budgets/" + north.id(), "budget");
        visit(staff + "/budgets/" + north.id() + "/settings", "budget-settings");
        visit(staff + "/budgets/" + north.id() + "/preview", "preview");
        visit(staff + "/projects/1", "project-form");
        visit(staff + "/paper/" + north.id() + "/preview", "paper-ballot");
        visit(staff + "/team", "team");
        visit(staff + "/copy", "copy");
        visit(staff + "/voters", "voters");
        Browsers.field(page, "How many codes?").fill("6");
        page.getByLabel("North").check();
        submit("Make codes", "batch");
        visit(Browsers.link(page, "Slips with QR codes").getAttribute("href"), "slips");
        page.navigate(staff);
        submit("Rehearse with test ballots", "rehearsal");
    }

    @Test
    void running() {
        Election draft = fixtures.draft(
                "takesPaper",
                true,
                "contact",
                "Town hall, desk 2",
                "description",
                "Decide on **this year’s** projects.");
        fixtures.addDistrict(draft, "North");
        List<String> codes = fixtures.codes(draft, 2, "North");
        Election election = fixtures.open(draft);
        Fixtures.vote(election, codes.get(0), "1-2");
        String staff = election.staffPath();
        Browsers.signIn(page, fixtures.organiser());
        visit(staff, "dashboard-open");
        visit(staff + "/steps/extend", "extend");
        visit(staff + "/projects/2/withdraw", "withdraw");
        Browsers.field(page, "Reason").fill("The land was sold.");
        Browsers.button(page, "Withdraw the project").click();
        page.navigate(staff + "/desk");
        Browsers.field(page, "Find a voter").fill(codes.get(1));
        submit("Find", "desk");
        page.navigate(staff + "/paper/" + election.budgets().get(0).id() + "/batches");
        Browsers.field(page, "Name of the batch").fill("Library 1");
        Browsers.field(page, "Ballots").fill("1 3\n9");
        submit("Save the batch", "paper-batch-error");
        Browsers.field(page, "Ballots").fill("1 3");
        submit("Save the batch", "paper");
        visit(staff + "/audit", "audit");
        visit("/", "home");
        visit(election.path(), "overview");
        visit(election.path() + "/projects", "projects");
        visit(election.path() + "/projects/2", "project");
        visit(election.path() + "/log", "log");
    }

    private void visit(String path, String name) {
        assertThat(page.navigate(path).status()).as(path).isEqualTo(200);
        Browsers.inspect(page, name);
    }

    private void submit(String button, String name) {
        var answer = page.waitForResponse(
                response -> response.request().method().equals("POST"),
                () -> Browsers.button(page, button).click());
        assertThat(answer.status()).as(name).isIn(name.endsWith("-error") ? List.of(422) : List.of(200, 303));
        Browsers.inspect(page, name);
    }
}
