package org.fairsplit.voters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.RollLoader.Entry;
import org.fairsplit.web.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RollLoaderTest {
    @Inject
    Fixtures fixtures;

    @Inject
    RollLoader loader;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    private Election election;

    @BeforeEach
    void enrolTwo() {
        election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        fixtures.addDistrict(election, "South");
        fixtures.enrol(
                election,
                Fixtures.person(1, "1", "Ann", "Ann@Example.org", "north"),
                Fixtures.person(2, "", "", "bo@example.org", ""));
    }

    @Test
    void peopleAreFoundByNumberOrAddressAndKeepWhatIsNotGiven() {
        RollLoader.Report report = load(
                Fixtures.person(1, "1", "", "", ""),
                Fixtures.person(2, "2", "Bo", "bo@example.org", "South"),
                Fixtures.person(3, "3", "", "", ""));
        assertThat(List.of(report.added(), report.changed(), report.unchanged()))
                .containsExactly(1L, 1L, 1L);
        assertThat(roll()).containsExactly("1|Ann|ann@example.org|North", "2|Bo|bo@example.org|South", "3|3|");
    }

    @Test
    void aTrialAndAListWithProblemsSaveNothing() {
        List<String> before = roll();
        assertThat(loader.load(
                                fixtures.organiser(),
                                election.id(),
                                rows -> rows.accept(Fixtures.person(1, "5", "", "", "")),
                                new RollLoader.Options(true, false, fraction -> {}))
                        .added())
                .isEqualTo(1);
        RollLoader.Report report = load(
                Fixtures.person(1, "5", "", "", ""),
                Fixtures.person(2, "5", "", "", ""),
                Fixtures.person(3, "6", "", "ann@example.org", ""),
                Fixtures.person(4, "", "Nobody", "", ""),
                Fixtures.person(5, "7", "", "at home", ""),
                Fixtures.person(6, "8", "", "", "West"));
        assertThat(report.problems()).extracting(RollLoader.Problem::row).containsExactly(2, 3, 4, 5, 6);
        assertThat(roll()).isEqualTo(before);
    }

    @Test
    void onePersonByNumberAndAgainByAddressIsAProblem() {
        assertThat(load(Fixtures.person(1, "1", "A", "", ""), Fixtures.person(2, "", "B", "ann@example.org", ""))
                        .problems())
                .extracting(RollLoader.Problem::row)
                .containsOnly(2);
    }

    @Test
    void afterOpeningPeopleCanJoinButNotMove() {
        fixtures.open(election);
        assertThat(load(Fixtures.person(1, "1", "", "", "South")).problems())
                .singleElement()
                .asString()
                .contains("cannot move");
        assertThat(load(Fixtures.person(1, "1", "Ann Lee", "", ""), Fixtures.person(2, "9", "", "", "South"))
                        .added())
                .isEqualTo(1);
    }

    @Test
    void aLoadThatTheCloseOvertakesSavesNothing() {
        fixtures.open(election);
        List<String> before = roll();
        assertThatThrownBy(() -> loader.load(
                        fixtures.organiser(),
                        election.id(),
                        rows -> {
                            rows.accept(Fixtures.person(1, "9", "", "", ""));
                            QuarkusTransaction.requiringNew()
                                    .run(() -> lifecycle.closeEarly(
                                            fixtures.organiser(), election.id(), Fixtures.form("reason", "Over")));
                        },
                        new RollLoader.Options(false, false, fraction -> {})))
                .isInstanceOf(Refusal.class);
        assertThat(roll()).isEqualTo(before);
    }

    private RollLoader.Report load(Entry... people) {
        return loader.load(
                fixtures.organiser(),
                election.id(),
                rows -> List.of(people).forEach(rows),
                new RollLoader.Options(false, false, fraction -> {}));
    }

    private List<String> roll() {
        return sql.all(
                String.class,
                "select concat_ws('|', reference, name, email, district) from voter where election_id = ? and name is not null order by id",
                election.id());
    }
}
