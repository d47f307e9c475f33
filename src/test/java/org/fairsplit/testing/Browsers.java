package org.fairsplit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.junit.jupiter.api.Assumptions;

/** The system's Chromium, started once for all tests. Set CHROMIUM to use one that is not on the PATH. */
public final class Browsers {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static Browser browser;

    private Browsers() {}

    /** 360 pixels wide, with touch. Close it with {@code page.context().close()}. */
    public static Page phone() {
        return open(new Browser.NewContextOptions()
                .setViewportSize(360, 720)
                .setHasTouch(true)
                .setIsMobile(true));
    }

    public static Page desktop() {
        return open(new Browser.NewContextOptions().setViewportSize(1280, 860));
    }

    public static Page withoutJavaScript() {
        return open(new Browser.NewContextOptions().setViewportSize(360, 720).setJavaScriptEnabled(false));
    }

    public static synchronized Page open(Browser.NewContextOptions options) {
        Assumptions.assumeFalse(Boolean.getBoolean("quick"), "./test --quick starts no browser");
        if (browser == null) {
            Playwright playwright = Playwright.create();
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium())
                            .setArgs(List.of("--disable-quic")));
        }
        if (options.baseURL == null) {
            options.setBaseURL("http://127.0.0.1:" + RestAssured.port);
        }
        return browser.newContext(options).newPage();
    }

    /** There is no page if the test was skipped. */
    public static void close(Page page) {
        if (page != null) {
            page.context().close();
        }
    }

    public static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    public static Locator link(Page page, String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
    }

    public static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    public static void signIn(Page page, Staff staff) {
        page.navigate("/staff/sign-in");
        field(page, "E-mail address").fill(staff.email());
        field(page, "Password").fill(Fixtures.PASSWORD);
        button(page, "Sign in").click();
        page.waitForURL("**/staff");
    }

    /**
     * Fails if axe finds anything, or if the page scrolls sideways at 320 pixels, which is a desktop at 400% zoom. With
     * SCREENSHOTS set in the environment it also saves the page at phone and desktop width in target/screenshots.
     */
    public static void inspect(Page page, String name) {
        page.waitForLoadState();
        var size = page.viewportSize();
        if (System.getenv("SCREENSHOTS") != null) {
            for (int width : new int[] {360, 1280}) {
                page.setViewportSize(width, 760);
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(SCREENSHOTS.resolve(name + "-" + width + ".png")));
            }
        }
        page.setViewportSize(320, 256);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of " + name)
                .isLessThanOrEqualTo(320);
        page.setViewportSize(size.width, size.height);
        var axe = new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"))
                .setLegacyMode(true)
                .analyze();
        assertThat(axe.isErrored()).as("axe ran on " + name).isFalse();
        assertThat(axe.getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
                .as("axe on " + name)
                .isEmpty();
    }

    private static Path chromium() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("Chromium is not installed. Run ./test, or set CHROMIUM."));
    }
}
