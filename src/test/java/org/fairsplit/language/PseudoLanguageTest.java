package org.fairsplit.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.access.Level;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.organising.Rehearsals;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Furnished;
import org.fairsplit.testing.Routes;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Walks the staff's pages, and sends each of their forms empty and full of nonsense, with every message in a
 * pseudo-language. What the test types is Greek, so a Latin word is one that no translation could reach.
 */
@QuarkusTest
class PseudoLanguageTest {
    private static final String NONSENSE = "Ωω";
    private static final List<String> SHOWN_ATTRIBUTES =
            List.of("title", "alt", "aria-label", "placeholder", "label", "data-copied");
    /** Identifiers, projects' descriptions, other tests' accounts, and lists that come from the locale's own data. */
    private static final String NOT_WORDS =
            "pre, code, .code, .prose, .teaser, .rows .address, textarea, script, #timeZone option, #currency option, #country option, #language option";

    private static final Pattern NOT_OURS = Pattern.compile(String.join(
            "|",
            // What the fixtures type.
            "Test (vote|Town|Organiser|\\p{IsCyrillic}+)|example\\.org|Project \\d+|Ward \\d+|Parks|Streets|The test is done",
            "\\b(Name|Cost|Number)\\b(?=\"|”)",
            // Addresses, file names, codes and hashes.
            "\\S+@\\S+|https?://\\S+|\\S+\\.(csv|xlsx|pb|json|txt|so[ci]|to[ci]|zip|png|jpg)\\b|\\b[0-9A-Z]{4}(-[0-9A-Z]{4})+|\\b[0-9a-f]{16,}",
            // Dates, zones, currencies and languages, as the locale writes them.
            "\\d+ (January|February|March|April|May|June|July|August|September|October|November|December)( \\d{4})?( at)?|\\dT\\d",
            "Central European \\w+ Time|Coordinated Universal Time|Europe/Warsaw|UTC|EUR",
            "English|Español|Français|Polski|Fairsplit"));

    private static final Pattern LATIN_WORD = Pattern.compile("[A-Za-z]{2,}");

    @Inject
    Fixtures fixtures;

    @Inject
    Furnished furnished;

    @Inject
    Rehearsals rehearsals;

    @Inject
    Elections elections;

    private final Map<String, String> untranslated = new TreeMap<>();
    private Client staff;
    private int pages;

    @BeforeEach
    void speakThePseudoLanguage() {
        MessageFiles.rewrite(PseudoLanguage::of);
        staff = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
    }

    @AfterEach
    void speakEnglishAgain() {
        MessageFiles.rewrite(UnaryOperator.identity());
    }

    @Test
    void aWordThatIsNoMessageIsFound() {
        read(
                "a page",
                Jsoup.parse("<p title='Left over'>" + Words.say("election.title") + " Project 3</p><p>Hard coded</p>"));

        assertThat(untranslated.keySet()).containsExactly("Hard coded", "Left over");
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft", "open", "counted", "published", "link", "draw", "rehearsal", "cancelled"})
    void everyPageOfAnElection(String kind) {
        Furnished.Site site = switch (kind) {
            case "draft" -> furnished.draft("identification", "email", "takesPaper", true);
            case "open" -> furnished.open("ballot", "approval");
            case "counted" -> furnished.counted(State.COUNTED);
            case "published" -> furnished.counted(State.PUBLISHED);
            case "link" -> bare(fixtures.open(fixtures.draft("identification", "link", "ballot", "knapsack")));
            case "draw" -> drawn();
            case "rehearsal" ->
                bare(elections.byId(rehearsals.start(
                        fixtures.organiser(),
                        fixtures.draft("ballot", "points", "takesPaper", true).id())));
            default -> cancelled();
        };
        String home = site.election().staffPath();
        Stream<String> routes = Routes.all().stream()
                .filter(route -> route.method().equals("GET") && route.path().startsWith("/staff/elections/{"))
                .map(site::address);

        walk(routes.toList(), path -> path.startsWith(home + "/") && !path.matches(".*lang=(?!en).*"));
        for (Routes.Route route : Routes.all()) {
            if (route.method().equals("POST") && route.path().startsWith("/staff/elections/{")) {
                read(staff.post(site.address(route)));
            }
        }
        read(staff.get(home + "/audit"));

        assertAllTranslated(40);
    }

    @Test
    void theSitesOwnPages() {
        walk(
                List.of(
                        "/staff/elections/new",
                        "/staff/profile",
                        "/staff/profile/authenticator",
                        "/staff/authenticators",
                        "/staff/elections/quick",
                        "/staff/recounts",
                        "/staff/nowhere"),
                path -> path.startsWith("/staff/profile"));
        Client stranger = new Client();
        read(stranger.post("/staff/sign-in", "email", "nobody@example.org", "password", NONSENSE));
        read(stranger.get("/staff/welcome/unknown"));
        read(stranger.post("/staff/elections/new", "title", NONSENSE));
        Client newcomer = fixtures.signedIn(fixtures.staff(Level.STAFF));
        read(newcomer.get("/staff"));
        read(newcomer.get("/staff/accounts"));
        Document accounts = staff.post("/staff/accounts", "email", NONSENSE).html();
        // The names of other tests' accounts.
        accounts.select("tbody tr > :first-child").remove();
        read("/staff/accounts", accounts);

        assertAllTranslated(15);
    }

    @Test
    void whatIsWrongWithAFile() {
        Furnished.Site draft = furnished.draft();
        Furnished.Site open = furnished.open();
        List<String> sheets = List.of(
                "Α,Β\nΠάρκο,Πολύ",
                "Name,Cost\nΠάρκο,1.234\nΠάρκο,-5\n,7\nΛίμνη,Πολύ",
                "Name,Cost,Cost\nΠάρκο,1,2",
                "Number,Name\n1,Άννα Λη\n1,Άννα Λη\n01,Άννα Ρω\n,Κανείς",
                "Project 1,Project 2,Project 3\n1,2,3\n1,1,9\n3,2,Ω",
                "Project 1,Project 2,Project 3\n3,0,0\n1,2,0\n0,1,2",
                "\"Ω");
        for (String cells : sheets) {
            for (String path : List.of(
                    draft.election().staffPath() + "/import",
                    draft.election().staffPath() + "/voters/import",
                    open.election().staffPath() + "/paper/" + open.ids().get("budgetId") + "/import",
                    "/staff/recounts")) {
                Client.Answer first = staff.post(path, "cells", cells, "file", fileOf(cells));
                read(await().pollDelay(Duration.ZERO)
                        .until(
                                () -> first.text("#progress").isEmpty() ? first : staff.get(first.path()),
                                page -> page.text("#progress").isEmpty()));
            }
        }

        assertAllTranslated(28);
    }

    /** Reads these pages and those that they link to, and then sends their forms, which may change things. */
    private void walk(List<String> start, Predicate<String> follows) {
        Deque<String> waiting = new ArrayDeque<>(start);
        Set<String> seen = new HashSet<>();
        Map<String, FormElement> forms = new TreeMap<>();
        for (String path = waiting.poll(); path != null; path = waiting.poll()) {
            if (seen.add(path.replaceAll("\\d+", "0"))) {
                Client.Answer page = staff.get(path);
                Document html = read(page);
                html.select("a[href]").eachAttr("href").stream()
                        .map(href -> href.replaceFirst("#.*", ""))
                        .filter(follows)
                        .forEach(waiting::add);
                html.select("main form[method=post]").forms().stream()
                        .filter(form -> !form.select("input:not([type=hidden]), textarea")
                                .isEmpty())
                        .forEach(form -> forms.put(form.hasAttr("action") ? form.attr("action") : page.path(), form));
            }
        }
        forms.forEach((action, form) -> {
            for (String typed : action.contains("/steps/") ? List.of("") : List.of("", NONSENSE)) {
                read(staff.post(
                        action,
                        form.select("[name]:not([type=hidden], [type=file], button)").stream()
                                .flatMap(field -> Stream.of(field.attr("name"), typed))
                                .toArray()));
            }
        });
    }

    private Document read(Client.Answer answer) {
        assertThat(answer.status()).as(answer.path()).isLessThan(500);
        Document html = String.valueOf(answer.response().contentType()).startsWith("text/html")
                ? answer.html()
                : new Document("");
        read(answer.path(), html.clone());
        return html;
    }

    private void read(String path, Document html) {
        pages++;
        html.select(NOT_WORDS).remove();
        for (Element element : html.getAllElements()) {
            Stream.concat(
                            element.textNodes().stream().map(node -> node.text().strip()),
                            SHOWN_ATTRIBUTES.stream().map(element::attr))
                    .filter(text -> LATIN_WORD
                            .matcher(NOT_OURS.matcher(text).replaceAll(""))
                            .find())
                    .forEach(text -> untranslated.putIfAbsent(text, path));
        }
    }

    private void assertAllTranslated(int fewestPages) {
        assertThat(untranslated.entrySet().stream()
                        .map(found -> found.getValue() + ": " + found.getKey() + "\n")
                        .collect(Collectors.joining()))
                .isEmpty();
        assertThat(pages).isGreaterThanOrEqualTo(fewestPages);
    }

    private Furnished.Site drawn() {
        Election draft = fixtures.draft("funding", "draw", "drawSource", "Ζάρια");
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1-2");
        return bare(fixtures.awaitState(fixtures.close(election), State.PUBLISHED));
    }

    private Furnished.Site cancelled() {
        Election election = fixtures.open(fixtures.draft());
        staff.post(election.staffPath() + "/steps/cancel", "reason", NONSENSE).expect(200);
        return bare(fixtures.reload(election));
    }

    private static Furnished.Site bare(Election election) {
        return new Furnished.Site(election, Map.of());
    }

    private static Path fileOf(String cells) {
        try {
            return Files.writeString(Path.of("target", "pseudo.csv"), cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
