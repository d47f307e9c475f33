package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.election.Election;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.election.conditions.ProjectConditionsCommand;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.language.Language;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is downloaded from one election loads into another as the same thing. */
@QuarkusTest
class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "Park",
            "Total",
            "Budget",
            "Łąka; \"kwietna\", 2",
            "=SUM(A1:A2)",
            "'+48",
            "North:",
            "حديقة",
            "山田 🌳",
            "007",
            "1,234",
            "Use <br> &amp; </p>",
            "<pre>x</pre>",
            "_x0041_");
    private static final List<String> DISTRICTS = List.of("North", "7", "Łąki; \"Stare\"");

    @Inject
    Fixtures fixtures;

    @Inject
    ProjectSetup projects;

    @Inject
    Roll roll;

    @Inject
    Journeys journeys;

    private Clerk clerk;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
    }

    @ParameterizedTest
    @CsvSource({"1, EUR", "2, KWD", "3, JPY"})
    void projectsLoadAgainWithAllThatTheyHave(int seed, String currency, @TempDir Path folder) throws IOException {
        var random = new Random(seed);
        Election source = town(currency);
        for (int number = 1; number <= 20; number++) {
            projects.add(
                    fixtures.organiser(),
                    source.id(),
                    pick(random, source.budgets()).id(),
                    project(random, number, source.denomination().decimals()),
                    new Validation());
        }
        fixtures.picture(source, 1);

        for (String format : List.of("csv", "xlsx")) {
            Election target = town(currency);
            clerk.send(Clerk.town(target), download(Clerk.town(source) + "/template", format, folder));
            assertThat(clerk.page.text("main")).contains("20 new").doesNotContain("not read");
            clerk.confirm();
            assertThat(projectsOf(target)).as(format).isEqualTo(projectsOf(source));
        }
    }

    @Test
    void projectsCanBeDownloadedAfterTheVote(@TempDir Path folder) throws IOException {
        Election past = fixtures.close(fixtures.open(fixtures.draft()));
        assertThat(clerk.client.get(past.staffPath() + "/budgets").text()).contains("Download the projects");
        Election next = fixtures.draftWith(0);
        clerk.send(Clerk.town(next), download(Clerk.town(past) + "/template", "xlsx", folder))
                .confirm();
        assertThat(projectsOf(next)).isEqualTo(projectsOf(past));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theRollLoadsAgainAndThoseStruckOffStaySo(int seed, @TempDir Path folder) throws IOException {
        var random = new Random(seed);
        Election source = town("EUR");
        fixtures.enrol(
                source,
                IntStream.rangeClosed(1, 40)
                        .mapToObj(row -> person(random, row))
                        .toArray(RollLoader.Entry[]::new));
        roll.list(source.id(), 0, 100).stream()
                .filter(person -> random.nextInt(3) == 0)
                .forEach(person -> roll.setRevoked(
                        fixtures.organiser(), source.id(), person.voter().id(), true));

        for (String format : List.of("csv", "xlsx")) {
            Election target = town("EUR");
            clerk.send(Clerk.roll(target), download(source.staffPath() + "/roll/export", format, folder));
            String notes = clerk.page.text("#notes");
            clerk.confirm();
            assertThat(peopleOf(target)).as(format).hasSize(40).isEqualTo(peopleOf(source));
            assertThat(notes).doesNotContain("not read");
        }
    }

    @Test
    void aListStrikesOffAndRestoresOnlyWhereItSaysSo() {
        Election election = fixtures.draft();
        String path = Clerk.roll(election);
        clerk.paste(path, "id;name;May vote\n1;Ann;no\n2;Bo;yes").confirm();
        assertThat(clerk.paste(path, "id;name;May vote\n1;Ann;\n2;Bo;").rows())
                .containsExactly("2 1 Ann no Unchanged", "3 2 Bo yes Unchanged");
        assertThat(clerk.paste(path, "id;name;Struck off\n1;Ann;FALSE\n2;Bo;Tak")
                        .answer("put them back")
                        .page
                        .text("#notes"))
                .contains("strikes off: 1", "may vote again: 1");
        clerk.confirm();
        assertThat(roll.list(election.id(), 0, 9))
                .extracting(Roll.Person::revoked)
                .containsExactly(false, true);
        assertThat(clerk.paste(path, "id;May vote\n1;perhaps").problems())
                .singleElement()
                .asString()
                .contains("Row 2", "yes or no");

        journeys.api(200, "POST", election, "/voters", "{'voters': [{'reference': '1', 'revoked': true}]}");
        assertThat(roll.list(election.id(), 0, 9)).allMatch(Roll.Person::revoked);
    }

    @ParameterizedTest
    @CsvSource({
        "leave them struck off, true, '0 changed, 2 unchanged'",
        "put them back, false, '1 changed, 1 unchanged'"
    })
    void anOldDownloadAsksBeforeItPutsAnyoneBack(String answer, boolean staysOff, String counts, @TempDir Path folder)
            throws IOException {
        Election election = fixtures.draft();
        clerk.paste(Clerk.roll(election), "id;name\n1;Ann\n2;Bo").confirm();
        Path old = download(election.staffPath() + "/roll/export", "csv", folder);
        strikeOff(election, 0);

        assertThat(clerk.send(Clerk.roll(election), old).question()).contains("be put back?", "by this list: 1.");
        assertThat(clerk.confirm().question()).as("unanswered").contains("be put back?");
        assertThat(clerk.confirm("struckOff", "perhaps").question()).contains("be put back?");
        assertThat(clerk.answer(answer).page.text("#counts")).contains(counts);
        assertThat(struckOff(election)).containsExactly(true, false);

        assertThat(clerk.confirm().notice()).contains(counts);
        assertThat(struckOff(election)).containsExactly(staysOff, false);

        journeys.api(200, "POST", election, "/voters", "{'voters': [{'reference': '1', 'revoked': false}]}");
        assertThat(struckOff(election)).containsExactly(false, false);
    }

    @Test
    void someoneStruckOffAfterThePreviewIsNotPutBackUnseen() {
        Election election = fixtures.draft();
        String list = "id;name;May vote\n1;Ann;yes\n2;Bo;yes\n3;Cy;yes";
        clerk.paste(Clerk.roll(election), "id;name\n1;Ann\n2;Bo").confirm();
        assertThat(clerk.paste(Clerk.roll(election), list).question()).isEmpty();

        strikeOff(election, 0);
        assertThat(clerk.confirm().question()).contains("by this list: 1.");
        assertThat(struckOff(election)).containsExactly(true, false);

        clerk.answer("put them back");
        strikeOff(election, 1);
        assertThat(clerk.confirm().page.text("main")).contains("who is struck off has changed", "may vote again: 2");
        assertThat(struckOff(election)).containsExactly(true, true);

        clerk.answer("leave them struck off").confirm();
        assertThat(struckOff(election)).containsExactly(true, true, false);
    }

    private void strikeOff(Election election, int index) {
        roll.setRevoked(
                fixtures.organiser(),
                election.id(),
                roll.list(election.id(), 0, 9).get(index).voter().id(),
                true);
    }

    private List<Boolean> struckOff(Election election) {
        return roll.list(election.id(), 0, 9).stream().map(Roll.Person::revoked).toList();
    }

    private Election town(String currency) {
        Election election = fixtures.draftWith(0, "currency", currency);
        DISTRICTS.forEach(district -> journeys.api(
                201,
                "POST",
                election,
                "/budgets",
                "{'name': 'Fund %d', 'district': '%s', 'amount': '30000'}"
                        .formatted(DISTRICTS.indexOf(district), district.replace("\"", "\\\""))));
        return fixtures.reload(election);
    }

    private Path download(String path, String format, Path folder) throws IOException {
        return Files.write(
                folder.resolve("download." + format),
                clerk.client
                        .get(path + "?format=" + format)
                        .expect(200)
                        .response()
                        .asByteArray());
    }

    private Map<String, List<ProjectDetails>> projectsOf(Election election) {
        return fixtures.reload(election).budgets().stream()
                .collect(Collectors.toMap(
                        budget -> budget.terms().district(),
                        budget -> budget.projects().stream()
                                .map(ProjectDetails::of)
                                .toList()));
    }

    private List<List<Object>> peopleOf(Election election) {
        return roll.list(election.id(), 0, 100).stream()
                .map(person -> List.<Object>of(
                        person.reference(),
                        person.name(),
                        person.email(),
                        person.voter().district(),
                        person.revoked()))
                .toList();
    }

    private static ProjectCommand project(Random random, int number, int decimals) {
        BigDecimal cost = BigDecimal.valueOf(2 + random.nextInt(random.nextBoolean() ? 99_999 : 999_999_999), decimals);
        var minimum = new ProjectConditionsCommand.Minimum(BigDecimal.valueOf(random.nextInt(101)), true);
        return new ProjectCommand(
                pick(random, List.of("" + number, "00" + number, number + ".0", "PB-" + number, "x".repeat(number))),
                new Clearable<>(cost),
                text(random, pick(random, TEXTS)),
                text(random, pick(random, TEXTS) + "\n\n\n  " + pick(random, TEXTS)),
                text(random, sometimes(random)),
                text(random, sometimes(random)),
                text(random, number == 1 ? "Noise" : sometimes(random)),
                null,
                new ProjectConditionsCommand(new Clearable<>(random.nextBoolean() ? minimum : null), group(random)),
                new Clearable<>(
                        random.nextBoolean()
                                ? new Coordinates(-random.nextInt(1, 999) / 1e4, -random.nextInt(1, 999) / 1e7)
                                : null));
    }

    private static String group(Random random) {
        return random.nextInt(4) == 0 ? pick(random, List.of("Depot", "Depot, =Mill", "12")) : "";
    }

    private static RollLoader.Entry person(Random random, int row) {
        boolean numbered = random.nextInt(4) > 0;
        return Fixtures.person(
                row,
                numbered ? pick(random, List.of("" + row, "00" + row, "A " + row, "+" + row)) : "",
                random.nextInt(4) > 0 ? pick(random, TEXTS) + " " + row : "",
                !numbered || random.nextBoolean() ? "p" + row + "@example.org" : "",
                random.nextBoolean() ? pick(random, DISTRICTS) : "");
    }

    private static TextCommand text(Random random, String main) {
        return TextCommand.of(main, language -> language == Language.EN ? null : sometimes(random));
    }

    private static String sometimes(Random random) {
        return random.nextBoolean() ? pick(random, TEXTS) : "";
    }

    private static <T> T pick(Random random, List<T> from) {
        return from.get(random.nextInt(from.size()));
    }
}
