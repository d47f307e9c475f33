package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.fairsplit.access.Staff;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a preview showed still holds when its import commits, or nothing is saved. */
@QuarkusTest
class StalePreviewsTest {
    private static final String LIST = "name;cost;minimum\nBridge;5000;2000";
    private static final Path PICTURE = Path.of("src/test/resources/pictures/lossy.webp");

    enum Change {
        CURRENCY,
        FUNDING,
        BUDGET,
        PROJECT,
        OPENING
    }

    @Inject
    Fixtures fixtures;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    BudgetSetup budgets;

    @Inject
    ProjectSetup projects;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    private Clerk clerk;
    private Election election;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
        election = fixtures.draft();
        fixtures.codes(election, 1);
    }

    private void make(Change change) {
        Staff organiser = fixtures.organiser();
        long budget = election.budgets().get(0).id();
        switch (change) {
            case CURRENCY -> setup.update(organiser, election.id(), Fixtures.form("currency", "JPY"));
            case FUNDING -> budgets.update(organiser, election.id(), budget, Fixtures.form("funding", "whole"));
            case BUDGET -> budgets.update(organiser, election.id(), budget, Fixtures.form("amount", "900"));
            case PROJECT -> {
                // The newcomer is given the number of the one that is gone.
                projects.remove(organiser, election.id(), 5);
                projects.add(organiser, election.id(), budget, Fixtures.form("name", "Bridge", "cost", "9"));
            }
            case OPENING -> lifecycle.openNow(organiser, election.id());
        }
    }

    /** The change holds the election's lock first, and commits while the other waits for it. */
    private void during(Change change, Runnable other) {
        QuarkusTransaction.requiringNew()
                .call(() -> {
                    elections.holdAlone(election.id());
                    var waiting = CompletableFuture.runAsync(other, task -> new Thread(task).start());
                    awaitWaiting(1);
                    make(change);
                    return waiting;
                })
                .join();
    }

    /** Both queue for the election's lock, the change second. */
    private void before(Change change, Runnable other) {
        QuarkusTransaction.requiringNew()
                .call(() -> {
                    elections.holdAlone(election.id());
                    var first = CompletableFuture.runAsync(other, task -> new Thread(task).start());
                    awaitWaiting(1);
                    var second = CompletableFuture.runAsync(() -> make(change), task -> new Thread(task).start());
                    awaitWaiting(2);
                    return CompletableFuture.allOf(first, second);
                })
                .join();
    }

    private void awaitWaiting(int count) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> count
                        <= sql.number(
                                "select count(*) from pg_locks where locktype = 'advisory' and objid::bigint = ? and not granted",
                                election.id()));
    }

    private Client.Answer savePictures(Client.Answer preview) {
        return clerk.client.post(
                election.staffPath() + "/pictures/save",
                preview.html().select("main form").forms().get(0).formData().stream()
                        .flatMap(field -> Stream.of(field.key(), field.value()))
                        .toArray());
    }

    private Client.Answer previewPicture(Path folder) throws IOException {
        return clerk.client.post(
                election.staffPath() + "/pictures", "files", Files.copy(PICTURE, folder.resolve("Project 5.webp")));
    }

    @ParameterizedTest
    @EnumSource(Change.class)
    void aChangeThatCommitsFirstStopsTheImport(Change change) {
        clerk.paste(Clerk.town(election), LIST);
        during(change, clerk::confirm);
        assertThat(clerk.page.text("main")).contains(change == Change.OPENING ? "has opened" : "since the preview");
        assertThat(fixtures.reload(election).projects())
                .hasSize(5)
                .allMatch(project -> project.conditions().minimum() == null);
        if (change != Change.OPENING) {
            assertThat(clerk.confirm().notice()).contains("are loaded");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CURRENCY", "FUNDING", "BUDGET", "OPENING"})
    void aChangeThatComesSecondFindsTheImportedProjects(Change change) {
        clerk.paste(Clerk.town(election), LIST);
        before(change, clerk::confirm);
        Election after = fixtures.reload(election);
        assertThat(after.project(6).cost()).isEqualTo(change == Change.CURRENCY ? 5000 : 500_000);
        assertThat(after.accepting()).isEqualTo(change == Change.OPENING);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROJECT", "OPENING"})
    void aChangeThatCommitsFirstStopsThePictures(Change change, @TempDir Path folder) throws IOException {
        Client.Answer preview = previewPicture(folder);
        during(
                change,
                () -> assertThat(savePictures(preview).text("main"))
                        .contains(change == Change.OPENING ? "has opened" : "since the preview"));
        assertThat(fixtures.reload(election).hasPictures()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"PROJECT", "OPENING"})
    void aChangeThatComesSecondFindsThePictures(Change change, @TempDir Path folder) throws IOException {
        Client.Answer preview = previewPicture(folder);
        before(change, () -> savePictures(preview).expect(200));
        assertThat(fixtures.reload(election).hasPictures()).isEqualTo(change == Change.OPENING);
    }
}
