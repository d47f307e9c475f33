package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.Roll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DistrictsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Roll roll;

    private Election election;
    private Client organiser;
    private String south;

    @BeforeEach
    void twoDistricts() {
        election = fixtures.draftWith(0);
        fixtures.addDistrict(election, "North");
        south = election.staffPath() + "/budgets/"
                + fixtures.addDistrict(election, "South").id();
        fixtures.codes(election, 1, "North");
        fixtures.codes(election, 2, "South");
        organiser = fixtures.signedIn(fixtures.organiser());
    }

    @ParameterizedTest
    @ValueSource(strings = {"North", "north", " NÖRTH."})
    void aMergeIsAskedAbout(String north) {
        assertThat(organiser
                        .post(south + "/settings", "district", north)
                        .expect(422)
                        .error("mergeDistricts"))
                .contains("“North” is a district already", "“South” would join it");
        assertThat(roll.sizeByDistrict(election.id())).isEqualTo(Map.of("North", 1L, "South", 2L));

        organiser
                .post(south + "/settings", "district", north, "mergeDistricts", true)
                .expect(200);
        assertThat(fixtures.reload(election).districts()).containsExactly("North");
        assertThat(roll.sizeByDistrict(election.id())).isEqualTo(Map.of("North", 3L));
    }

    @Test
    void votersFollowARenamingAndReturnToADistrictThatIsAddedAgain() {
        organiser.post(south + "/settings", "district", "SOUTH").expect(200);
        organiser.post(south + "/remove").expect(200);
        fixtures.addDistrict(election, "South");
        assertThat(roll.sizeByDistrict(election.id())).isEqualTo(Map.of("North", 1L, "South", 2L));
    }
}
