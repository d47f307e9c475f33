package org.fairsplit.election.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.testing.Browsers;
import org.junit.jupiter.api.Test;

/** The demo's map, on a tile server of the test's own. */
class MapIT {
    @Test
    void projectsAreOnAMapBesideTheListAndNoOtherPageReachesTheTileServer() throws Exception {
        List<String> referrers = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", exchange -> {
            referrers.add(exchange.getRequestHeaders().getFirst("Referer"));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        tiles.start();
        String origin = "http://127.0.0.1:" + tiles.getAddress().getPort();
        Program program = Program.packaged()
                .with("FAIRSPLIT_MAP_TILES", origin + "/{z}/{x}/{y}.png")
                .with("FAIRSPLIT_MAP_CREDIT", "© <b>Made-up</b> maps, by [its makers](https://maps.example/copyright)");
        try (RunningServer server = program.start("demo", Program.newPath("data"))) {
            String site = "/e/neighbourhood-budget";
            Page page = Browsers.open(
                    new Browser.NewContextOptions().setBaseURL(server.url()).setViewportSize(1280, 860));
            for (String path : List.of(site, site + "/vote", site + "/projects/3")) {
                assertThat(page.navigate(path).headerValue("Content-Security-Policy"))
                        .doesNotContain(origin);
            }
            assertThat(referrers).isEmpty();

            Browsers.link(page, "See it on the map").click();
            assertThat(page.locator(".leaflet-popup").innerText()).contains("A safe crossing at the school");
            await().until(() -> !referrers.isEmpty());
            assertThat(referrers).containsOnly(server.url() + "/");

            page.navigate(site + "/projects?district=Hillside");
            assertThat(page.locator("#map-frame figcaption").innerText()).contains("4 of 4", "© <b>Made-up</b> maps");
            assertThat(page.locator("#map-frame figcaption a").getAttribute("href"))
                    .isEqualTo("https://maps.example/copyright");
            assertThat(page.locator(".pin").all())
                    .flatMap(pin -> List.of(pin.getAttribute("title").split(" · ")))
                    .containsExactlyInAnyOrderElementsOf(
                            page.locator(".project h3").allInnerTexts())
                    .hasSize(4);
            Browsers.inspect(page, "projects-map");
            page.context().close();
        } finally {
            tiles.stop(0);
        }
    }
}
