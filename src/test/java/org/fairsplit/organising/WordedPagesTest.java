package org.fairsplit.organising;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WordedPagesTest {
    /** Up to the end of the statement, or of the row that plain SQL inserts. */
    private static final Pattern WRITING =
            Pattern.compile("(?s)audit\\s*\\.(record|announce)\\(.*?;|into audit_entry.*?from");

    private static final Pattern ID = Pattern.compile("[\"']([a-z]+(?:-[a-z]+)*)[\"']");

    @Inject
    Fixtures fixtures;

    @Inject
    Audit audit;

    @Test
    void everyActionInTheSourceHasWords() throws IOException {
        Set<String> ids = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                WRITING.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .flatMap(statement -> ID.matcher(statement).results())
                        .forEach(id -> ids.add(id.group(1)));
            }
        }
        assertThat(ids).hasSizeGreaterThan(80);
        assertThat(ids.stream().filter(id -> !Words.knows("auditAction." + id))).isEmpty();
    }

    @Test
    void anEntryIsWordedBesideItsIdAndAnUnknownOneShowsAsItself() {
        Election draft = fixtures.draftWith(2);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        organiser
                .post(draft.staffPath() + "/settings", "contact", "Room 4", "organiser", "The club")
                .expect(200);
        audit.record(draft.id(), "someone", "from-the-future", "As it was written");
        assertThat(organiser.get(draft.staffPath() + "/audit").text())
                .contains(
                        "Settings changed settings-changed contact: “",
                        "” → “Room 4”; organiser: “",
                        "someone from-the-future As it was written");
        assertThat(audit.before(draft.id(), Long.MAX_VALUE).get(1).details().key())
                .isEqualTo("auditSetup.changes");
    }

    @Test
    void theOrganisersPagesShowTheirWords() {
        Election draft = fixtures.draftWith(2);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = draft.staffPath();
        long budget = draft.budgets().get(0).id();
        Map.of(
                        "/staff/elections/new",
                        "Proportional fairness, for every kind of funding.",
                        "/staff/elections/quick",
                        "If that matters, create a full election.",
                        path,
                        "The budget has 2 projects.",
                        path + "/arrange",
                        "All 2 projects",
                        path + "/budgets",
                        "for all voters",
                        path + "/budgets/" + budget + "/settings",
                        "Change the budget",
                        path + "/projects/new/" + budget,
                        "Add a project",
                        path + "/projects/1",
                        "What the picture shows (Polski)",
                        path + "/team",
                        "Add someone, or change their role",
                        path + "/steps/open",
                        "Voters can cast ballots at once.")
                .forEach((page, words) ->
                        assertThat(organiser.get(page).expect(200).text()).contains(words));
        fixtures.open(draft);
        assertThat(organiser.get(path).expect(200).text()).contains("have voted.", "Voting closes by itself, and");
    }

    @Test
    void aPointsBallotAndItsThresholdAreWordedForStaffAndVoters() {
        Election draft = fixtures.draftWith(3, "ballot", "points", "maxPointsPerProject", 4, "threshold", 37);
        fixtures.addDistrict(draft, "North");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = draft.staffPath();
        assertThat(organiser.get(path + "/budgets").text()).contains("For everyone. Projects: 3.", "For North.");
        assertThat(organiser
                        .get(path + "/budgets/" + draft.budgets().get(0).id())
                        .text())
                .contains("Each has up to 10 points, at most 4 for one project");
        assertThat(organiser.get(path + "/arrange").text()).contains("All 3 projects of ", "Remove them instead");
        fixtures.open(draft);
        assertThat(organiser.get(draft.path()).text())
                .contains(Texts.in(Language.EN).get("conditions.thresholdPoints", 37));
        assertThat(organiser.get(path + "/steps/extend").text()).contains("In the time zone ");
        assertThat(organiser.get(path + "/projects/1/withdraw").text()).contains("” is taken off the ballot");
    }
}
