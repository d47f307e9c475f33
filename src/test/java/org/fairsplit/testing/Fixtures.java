package org.fairsplit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.fairsplit.access.Accounts;
import org.fairsplit.access.Level;
import org.fairsplit.access.Role;
import org.fairsplit.access.Staff;
import org.fairsplit.access.StaffTokens;
import org.fairsplit.access.Teams;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Contest;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Form;

/** Sets elections up through the real services, so that a test can start where it gets interesting. */
@ApplicationScoped
public class Fixtures {
    public static final String PASSWORD = "lantern river oyster";
    private static final AtomicInteger UNIQUE = new AtomicInteger();

    @Inject
    Accounts accounts;

    @Inject
    Teams teams;

    @Inject
    StaffTokens tokens;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    BudgetSetup budgets;

    @Inject
    ProjectSetup projects;

    @Inject
    CodeBatches batches;

    @Inject
    RollLoader rollLoader;

    @Inject
    Lifecycle lifecycle;

    @Inject
    SealedBox sealedBox;

    @Inject
    Sql sql;

    private Staff organiser;

    /** Fields come as name, value, name, value. */
    public static Form form(Object... fields) {
        return Form.of(fields);
    }

    /** A row of a roll, without a second fact. */
    public static RollLoader.Entry person(int row, String reference, String name, String email, String district) {
        return new RollLoader.Entry(row, reference, name, email, district, "");
    }

    /** Organises every election that is made here. */
    public synchronized Staff organiser() {
        if (organiser == null) {
            organiser = staff(Level.ORGANISER);
        }
        return organiser;
    }

    public Staff staff(Level level) {
        return accounts.create(
                "staff" + UNIQUE.incrementAndGet() + "@example.org", "Test " + level.label(), level, PASSWORD);
    }

    public Staff member(Election election, Role role) {
        Staff staff = staff(Level.STAFF);
        teams.assign(election.id(), staff.id(), role);
        return staff;
    }

    public Client signedIn(Staff staff) {
        var client = new Client();
        assertThat(client.post("/staff/sign-in", "email", staff.email(), "password", PASSWORD)
                        .expect(200)
                        .path())
                .isEqualTo("/staff");
        return client;
    }

    public String apiToken(Staff staff) {
        return tokens.issue(StaffTokens.Kind.API, staff.id(), "test");
    }

    /** €100,000, capped, one to three ranks, and projects 1 to 5 that cost €10,000 times their number. */
    public Election draft(Object... settings) {
        return draftWith(5, settings);
    }

    public Election draftWith(int projectCount, Object... settings) {
        Form form = form(settings);
        form.fillFrom(form(
                "title",
                "Test vote " + UNIQUE.incrementAndGet(),
                "organiser",
                "Test Town",
                "currency",
                "EUR",
                "timeZone",
                "Europe/Warsaw",
                "opensAt",
                Instant.now().plus(Duration.ofDays(1)),
                "closesAt",
                Instant.now().plus(Duration.ofDays(8)),
                "amount",
                "100000",
                "funding",
                "capped",
                "maxRanks",
                3));
        Election election = elections.byId(setup.create(organiser(), form));
        addProjects(election, election.budgets().get(0).id(), projectCount);
        return reload(election);
    }

    /** With three projects, numbered after the election's others. */
    public Budget addDistrict(Election election, String district) {
        long id = budgets.add(
                organiser(), election.id(), form("name", district, "district", district, "amount", "30000"));
        addProjects(election, id, 3);
        return reload(election).budget(id);
    }

    /** Gives a project a picture of noise, which is as heavy as a photograph. */
    public void picture(Election election, int number) throws IOException {
        var noise = new BufferedImage(640, 400, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 640, 400, new Random(number).ints(640 * 400).toArray(), 0, 640);
        Path file = Files.createTempFile("picture", ".jpg");
        ImageIO.write(noise, "jpeg", file.toFile());
        projects.update(
                organiser(),
                election.id(),
                number,
                form("pictureAlt", "Noise").attach("picture", new Form.Upload("noise.jpg", file)));
        Files.delete(file);
    }

    public List<String> codes(Election election, int count) {
        return codes(election, count, "");
    }

    public List<String> codes(Election election, int count, String district) {
        List<String> codes = new ArrayList<>();
        CodeBatches.Issued issued =
                batches.issue(organiser(), election.id(), form("count", count, "district", district));
        batches.forEach(election.id(), issued, 0, count, code -> codes.add(code.code()));
        return codes;
    }

    public void enrol(Election election, RollLoader.Entry... people) {
        assertThat(rollLoader
                        .load(
                                organiser(),
                                election.id(),
                                rows -> List.of(people).forEach(rows),
                                new RollLoader.Options(false, false, fraction -> {}))
                        .problems())
                .isEmpty();
    }

    public Election open(Election election) {
        if (election.admission().byCodes()) {
            codes(election, 1, reload(election).districts().stream().findFirst().orElse(""));
        }
        lifecycle.openNow(organiser(), election.id());
        return reload(election);
    }

    /** Returns when the box is sealed. */
    public Election close(Election election) {
        lifecycle.closeEarly(organiser(), election.id(), form("reason", "The test is done."));
        lifecycle.closeIfDue(election.id());
        return reload(election);
    }

    public Election awaitState(Election election, State state) {
        return await().atMost(Duration.ofSeconds(90))
                .until(() -> reload(election), current -> current.state() == state);
    }

    /** Stands in for the passing of time: the column is opens_at or closes_at. */
    public void reach(Election election, String column) {
        sql.update(
                "update election set " + column + " = clock_timestamp(), revision = revision + 1 where id = ?",
                election.id());
    }

    /** The first budget's sealed ballots, each as its project numbers: "3 1". */
    public List<String> sealedRankings(Election election) {
        Contest contest = sealedBox.contest(election, election.budgets().get(0));
        List<String> rankings = new ArrayList<>();
        for (int ballot = 0; ballot < contest.profile().distinct(); ballot++) {
            String ranking = Arrays.stream(contest.profile().tiers(ballot))
                    .map(tier -> contest.projects().get(tier[0]).id())
                    .collect(Collectors.joining(" "));
            rankings.addAll(Collections.nCopies((int) contest.profile().copies(ballot), ranking));
        }
        return rankings;
    }

    public Election reload(Election election) {
        return elections.byId(election.id());
    }

    public static String ballotPath(Election election) {
        return election.path() + "/vote/" + election.budgets().get(0).id();
    }

    public static Client voter(Election election, String code) {
        var client = new Client();
        client.post(election.path() + "/vote", "code", code).expect(200);
        return client;
    }

    /** Casts a ranking such as 3-1-2 on the first budget, and returns the receipt. */
    public static String vote(Election election, String code, String ranking) {
        return voter(election, code)
                .post(ballotPath(election) + "/cast", "ranking", ranking)
                .expect(200)
                .text("#receipt");
    }

    public void loadProjects(Election election, long budgetId, List<Form> rows) {
        projects.loadRows(
                organiser(),
                election.id(),
                budgetId,
                rows.stream().map(row -> ProjectSetup.rowOf(election, row)).toList());
    }

    private void addProjects(Election election, long budgetId, int count) {
        int before = reload(election).projects().size();
        loadProjects(
                election,
                budgetId,
                IntStream.rangeClosed(1, count)
                        .mapToObj(number -> form(
                                "name",
                                "Project " + (before + number),
                                "cost",
                                10_000 * number,
                                "category",
                                number % 2 == 0 ? "Parks" : "Streets",
                                "place",
                                "Ward " + number,
                                "description",
                                "What project " + (before + number) + " is **about**."))
                        .toList());
    }
}
