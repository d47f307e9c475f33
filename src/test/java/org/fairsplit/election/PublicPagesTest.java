package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.stream.IntStream;
import org.fairsplit.results.Votes;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An election's own page and its list of projects, from before the opening to the winners. */
@QuarkusTest
class PublicPagesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Lifecycle lifecycle;

    @Inject
    ProjectSetup projects;

    private Client visitor;

    @BeforeEach
    void arrive() {
        visitor = new Client();
    }

    @Test
    void thePageFollowsTheVoteToTheWinners() throws IOException {
        Election draft = fixtures.draft("funding", "whole", "rule", "greedy");
        fixtures.picture(draft, 4);
        fixtures.codes(draft, 1);
        lifecycle.schedule(fixtures.organiser(), draft.id());
        Client.Answer soon = visitor.get(draft.path());
        assertThat(soon.text(".hero .tag") + "; " + soon.text(".stages .now")).isEqualTo("Opens soon; Read");
        assertThat(soon.html().select(".mosaic img")).hasSize(1);

        Election open = votes.cast(draft, "5-4", "5-4", "1-3").election();
        assertThat(visitor.get(open.path()).text(".stages .now")).startsWith("Vote Until");
        assertThat(IntStream.range(0, 8)
                        .mapToObj(phone -> new Client()
                                .header("User-Agent", "Phone " + phone)
                                .get(open.path())
                                .text(".project h3"))
                        .distinct())
                .as("no project is always first")
                .hasSizeGreaterThan(1);
        Page page = Browsers.phone();
        page.navigate(open.path());
        Browsers.inspect(page, "election-open");

        Election published = votes.publish(open);
        assertThat(visitor.get(published.path()).html().select(".winners h3").eachText())
                .containsExactlyInAnyOrder("Project 5", "Project 4", "Project 1");
        assertThat(visitor.get(published.path() + "/projects").html().select(".project"))
                .map(card -> card.id() + " " + card.select(".badge").text())
                .containsExactly(
                        "project-1 Funded",
                        "project-4 Funded",
                        "project-5 Funded",
                        "project-2 Not funded",
                        "project-3 Not funded");
        page.navigate(published.path() + "?lang=ar");
        Browsers.inspect(page, "election-winners-arabic");
        page.navigate(published.path() + "/projects?lang=en");
        Browsers.inspect(page, "projects-funded");
        page.context().close();
    }

    @Test
    void theListIsFilteredByDistrictAndHasNoMapWithoutATileServer() {
        Election draft = fixtures.draft();
        fixtures.addDistrict(draft, "Północ");
        fixtures.addDistrict(draft, "South");
        projects.update(fixtures.organiser(), draft.id(), 1, Form.of("coordinates", "52.1, 21.0"));
        String list = fixtures.open(draft).path() + "/projects";

        Client.Answer all = visitor.get(list);
        assertThat(all.html().select("#district option").eachText())
                .containsExactly("All districts", "Whole community", "Północ", "South");
        assertThat(all.response().asString()).doesNotContain("leaflet", "id=\"map\"");
        assertThat(all.response().header("Content-Security-Policy")).contains("img-src 'self';");
        assertThat(visitor.get(list + "?district=polnoc").text(".project h3"))
                .isEqualTo("Project 6 Project 7 Project 8");
        assertThat(visitor.get(list + "?district=South&category=Parks").text(".project h3"))
                .isEqualTo("Project 10");
        assertThat(visitor.get(list + "?district=*").text("#shown")).contains("5 of 11");
        assertThat(visitor.get(list + "?district=Nowhere").text(".notice")).startsWith("No project matches");
    }
}
