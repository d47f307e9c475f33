package org.fairsplit.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Map;
import org.fairsplit.election.Elections;
import org.fairsplit.results.Votes;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConditionsApiTest {
    private static final String ELECTION =
            "{'title': 'Vote', 'organiser': 'Town', 'currency': 'EUR', 'timeZone': 'UTC',"
                    + " 'opensAt': '2090-05-01T08:00', 'closesAt': '2090-05-31T08:00', ";

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Elections elections;

    private Script script() {
        return new Script(fixtures.apiToken(fixtures.organiser()));
    }

    @Test
    void aScriptKeepsItsDefaultsAndCanSetEveryCondition() {
        Script script = script();
        JsonPath made = script.call(201, "POST", "/elections", ELECTION + "'amount': '50000', 'funding': 'whole'}");
        assertThat(made.getString("budgets[0].rule")).isEqualTo("strongest-claim");
        String election = "/elections/" + made.getLong("id");
        String budget = election + "/budgets/" + made.getLong("budgets[0].id");
        assertThat(script.call(422, "PATCH", budget, "{'conditions': {'minimumPercent': 50}}")
                        .getString("errors[0].message"))
                .contains("part funding");
        assertThat(script.call(200, "PATCH", budget, "{'funding': 'capped'}").getMap("conditions"))
                .isEqualTo(Map.of("minimumPercent", 0, "threshold", 0, "roundTo", "0.00", "drawSource", ""));
        script.call(200, "PATCH", budget, "{'conditions': {'minimumPercent': 50, 'threshold': 3, 'roundTo': '10'}}");
        assertThat(script.call(200, "PATCH", budget, "{'maxRanks': 2}").getMap("conditions"))
                .isEqualTo(Map.of("minimumPercent", 50, "threshold", 3, "roundTo", "10.00", "drawSource", ""));
        script.call(200, "POST", budget + "/projects", """
                {'projects': [{'name': 'A', 'cost': 1000}, {'name': 'B', 'cost': 1000, 'minimum': 900, 'exclusiveGroup': 'x'},
                 {'name': 'C', 'cost': 1000, 'minimum': '60%', 'exclusiveGroup': 'x'}]}""");
        assertThat(script.get(election + "/projects").getList("minimum")).containsExactly("500.00", "900.00", "600.00");
        script.call(422, "PATCH", election + "/projects/2", "{'cost': 800}");
        script.call(422, "PATCH", election + "/projects/2", "{'minimum': '120%'}");
        assertThat(script.call(200, "PATCH", election + "/projects/2", "{'minimum': ''}")
                        .getString("minimum"))
                .isEqualTo("500.00");
    }

    @Test
    void aScriptHoldsADraw() {
        Script script = script();
        script.call(422, "POST", "/elections", ELECTION + "'funding': 'whole', 'conditions': {'drawSource': 'Dice'}}");
        JsonPath made = script.call(
                201, "POST", "/elections", ELECTION + "'funding': 'open', 'conditions': {'drawSource': 'Dice'}}");
        String budget = "/elections/" + made.getLong("id") + "/budgets/" + made.getLong("budgets[0].id");
        script.call(200, "POST", budget + "/projects", "{'projects': [{'name': 'A'}, {'name': 'B'}]}");
        votes.publish(votes.cast(elections.byId(made.getLong("id")), "2", "2").election());
        script.call(422, "POST", budget + "/draw", "{'seed': ' '}");
        script.call(422, "POST", budget + "/draw", "{'seed': '6  6'}");
        assertThat(script.call(200, "POST", budget + "/draw", "{'seed': '6 6'}").getString("winner"))
                .isEqualTo("2");
        script.call(409, "POST", budget + "/draw", "{'seed': '1 1'}");
    }
}
