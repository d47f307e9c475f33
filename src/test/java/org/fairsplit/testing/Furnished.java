package org.fairsplit.testing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.CodeBatches;

/** Elections that have one of everything that an address can name, for the tests that walk every route. */
@ApplicationScoped
public class Furnished {
    /** @param ids by the name of the path's parameter */
    public record Site(Election election, Map<String, String> ids) {
        /** The route's address, with these ids. A paper batch and a batch of codes share a parameter's name. */
        public String address(Routes.Route route) {
            return address(route, this);
        }

        /** This election's address, with the ids of things that belong to another. */
        public String address(Routes.Route route, Site owner) {
            String path = route.path().replace("batches/{batchId", "batches/{paperId");
            for (var id : owner.ids.entrySet()) {
                path = path.replaceAll("\\{" + id.getKey() + "(:([^{}]|\\{[^}]*})*)?}", id.getValue());
            }
            return new Routes.Route(route.method(), path, route.audience()).filledFor(election);
        }
    }

    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    CodeBatches batches;

    @Inject
    Sql sql;

    /** With a district, a roll, slips, a survey, a colleague and a list of projects that waits in its preview. */
    public Site draft(Object... settings) {
        Election election = fixtures.draft(settings);
        fixtures.addDistrict(election, "Βορράς");
        fixtures.enrol(
                election,
                Fixtures.person(1, "1", "Άννα Λη", "", "Βορράς"),
                Fixtures.person(2, "2", "Βασίλης Ρω", "", ""));
        Client organiser = fixtures.signedIn(fixtures.organiser());
        organiser
                .post(election.staffPath() + "/survey", "questions", "Ηλικία;\nΝέος\nΜεγάλος")
                .expect(200);
        String upload = organiser
                .post(election.staffPath() + "/import", "cells", "Name,Cost\nΠάρκο,100")
                .path();
        Map<String, String> ids = new HashMap<>(Map.of(
                "budgetId", String.valueOf(election.budgets().get(0).id()),
                "voterId", String.valueOf(sql.number("select min(id) from voter where election_id = ?", election.id())),
                "batchId",
                        String.valueOf(batches.issueForRoll(fixtures.organiser(), election.id())
                                .batchId()),
                "accountId",
                        String.valueOf(fixtures.member(election, Role.CLERK).id()),
                "uploadId", upload.replaceAll(".*/", "")));
        return new Site(fixtures.reload(election), ids);
    }

    /** Open, with registering and paper: someone waits for approval, and a batch of paper is entered. */
    public Site open(Object... settings) {
        Site draft =
                draft(Stream.concat(Stream.of("identification", "register", "takesPaper", true), Stream.of(settings))
                        .toArray());
        journeys.api(200, "PATCH", draft.election, "/ways-in", "{'approval': true}");
        Election election = fixtures.open(draft.election);
        new Client()
                .post(
                        election.path() + "/register",
                        "name",
                        "Άννα Ρω",
                        "email",
                        "waiting@example.org",
                        "district",
                        "Βορράς")
                .expect(200);
        String budget = draft.ids.get("budgetId");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        organiser
                .post(election.staffPath() + "/paper/" + budget + "/batches", "label", "Κάλπη", "ballots", "1 2\n3")
                .expect(200);
        String upload = organiser
                .post(election.staffPath() + "/voters/import", "cells", "Number,Name\n3,Γιώργος Πω")
                .path();
        Map<String, String> ids = new HashMap<>(draft.ids);
        ids.put("uploadId", upload.replaceAll(".*/", ""));
        ids.put(
                "registrationId",
                String.valueOf(sql.number("select id from registration where election_id = ?", election.id())));
        ids.put(
                "paperId",
                String.valueOf(sql.number("select id from paper_batch where budget_id = ?", Long.parseLong(budget))));
        return new Site(election, ids);
    }

    /** An open one, closed and counted. */
    public Site counted(State until) {
        Site open = open("publishAtOnce", until == State.PUBLISHED);
        fixtures.close(open.election);
        fixtures.signedIn(fixtures.organiser())
                .post(open.election.staffPath() + "/paper/complete", "reason", "Χωρίς έλεγχο")
                .expect(200);
        return new Site(fixtures.awaitState(open.election, until), open.ids);
    }
}
