package org.fairsplit.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;

/** Sets the demo's two elections up through the real services, and casts their made-up ballots in the real box. */
@ApplicationScoped
class DemoTown {
    private static final int SPARE_CODES = 200;
    private static final String HARBOUR = "Harbour";
    private static final String HILLSIDE = "Hillside";
    private static final String MADE_UP =
            "\n\n*Alder Bay, its projects and its ballots are made up for this demonstration.*";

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
    CodeBatches batches;

    @Inject
    VotingCodes codes;

    @Inject
    BallotBox box;

    @Inject
    Sql sql;

    /** The first batch of the open election is left unused, and is derived from the seed so it can be shown again. */
    void build(Staff organiser, String seed) {
        long grants = create(
                organiser,
                DemoProjects.GRANTS,
                Form.of(
                        "title",
                        "Community grants",
                        "amount",
                        100_000,
                        "funding",
                        "capped",
                        "minimumPercent",
                        50,
                        "description",
                        "Residents shared this year’s grants among local services. A service for the whole town can use half or more of what it asked for."
                                + MADE_UP));
        long open = create(
                organiser,
                DemoProjects.NEIGHBOURHOOD,
                Form.of(
                        "title",
                        "Neighbourhood budget",
                        "amount",
                        250_000,
                        "funding",
                        "whole",
                        "description",
                        "Residents suggested ways to improve the town, and there is not enough money for all of them."
                                + " Choose the ones that you like best. Everyone who lives here and is 14 or older can vote."
                                + MADE_UP));

        addDistrict(
                organiser,
                grants,
                HARBOUR,
                DemoProjects.HARBOUR_GRANTS,
                Form.of("amount", 25_000, "ballot", "approval", "maxRanks", 2));
        addDistrict(
                organiser,
                grants,
                HILLSIDE,
                DemoProjects.HILLSIDE_GRANTS,
                Form.of("amount", 18_000, "ballot", "approval", "maxRanks", 2));
        vote(
                organiser,
                grants,
                List.of(DemoProjects.GRANTS, DemoProjects.HARBOUR_GRANTS, DemoProjects.HILLSIDE_GRANTS),
                620,
                2000);
        sql.update("update election set closes_at = clock_timestamp(), revision = revision + 1 where id = ?", grants);
        lifecycle.closeIfDue(grants);

        addDistrict(organiser, open, HARBOUR, DemoProjects.HARBOUR, Form.of("amount", 50_000, "ballot", "knapsack"));
        addDistrict(
                organiser,
                open,
                HILLSIDE,
                DemoProjects.HILLSIDE,
                Form.of("amount", 40_000, "ballot", "approval", "maxRanks", 2));
        batches.issue(
                organiser,
                open,
                Form.of("count", SPARE_CODES, "district", HARBOUR, "label", "For trying the demo"),
                seed);
        vote(
                organiser,
                open,
                List.of(DemoProjects.NEIGHBOURHOOD, DemoProjects.HARBOUR, DemoProjects.HILLSIDE),
                410,
                1800);
    }

    private long create(Staff organiser, List<DemoProject> list, Form form) {
        ZonedDateTime today = sql.now().atZone(ZoneId.of("Europe/Amsterdam")).truncatedTo(ChronoUnit.DAYS);
        form.fillFrom(Form.of(
                "organiser",
                "Alder Bay Town Council",
                "contact",
                "Ask at the library in Market Square.",
                "currency",
                "EUR",
                "timeZone",
                today.getZone(),
                "opensAt",
                today.toInstant(),
                "closesAt",
                today.plusDays(30).withHour(20).toInstant(),
                "rule",
                "pf",
                "roundTo",
                "",
                "minRanks",
                2,
                "maxRanks",
                5));
        long id = setup.create(organiser, form);
        Budget town = elections.byId(id).budgets().get(0);
        addProjects(organiser, id, town.id(), list);
        return id;
    }

    private void addDistrict(Staff organiser, long id, String district, List<DemoProject> list, Form form) {
        form.fillFrom(Form.of("name", district, "district", district, "funding", "whole", "rule", "pf", "minRanks", 1));
        addProjects(organiser, id, budgets.add(organiser, id, form), list);
    }

    private void addProjects(Staff organiser, long id, long budgetId, List<DemoProject> list) {
        try {
            Path picture = Files.createTempFile("fairsplit-demo", ".png");
            for (DemoProject project : list) {
                ImageIO.write(project.scene().draw(), "png", picture.toFile());
                projects.add(
                        organiser,
                        id,
                        budgetId,
                        project.form().attach("picture", new Form.Upload("scene.png", picture)));
            }
            Files.delete(picture);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code lists} has the projects of each budget. Three residents in five live by the harbour. */
    private void vote(Staff organiser, long id, List<List<DemoProject>> lists, int voters, int residents) {
        List<String> posted = new ArrayList<>();
        for (String district : List.of(HARBOUR, HILLSIDE)) {
            int fifths = district.equals(HARBOUR) ? 3 : 2;
            batches.forEach(
                    id,
                    batches.issue(
                            organiser,
                            id,
                            Form.of(
                                    "count",
                                    residents * fifths / 5,
                                    "district",
                                    district,
                                    "label",
                                    "Posted to residents")),
                    0,
                    voters * fifths / 5,
                    code -> posted.add(code.code()));
        }
        lifecycle.openNow(organiser, id);

        Election election = elections.byId(id);
        var random = new Random(voters);
        for (String code : posted) {
            Voter voter = codes.find(election, code).orElseThrow();
            for (Budget budget : election.budgetsFor(voter.district())) {
                List<DemoProject> list = lists.get(election.budgets().indexOf(budget));
                box.cast(
                        election,
                        budget,
                        voter,
                        new Ranking(budget.ballot().madeUp(liking(budget, list, random), random)));
            }
        }
    }

    /** Each resident cares most about one category, and otherwise follows the general appeal, with some chance. */
    private static List<Integer> liking(Budget budget, List<DemoProject> list, Random random) {
        String interest = list.get(random.nextInt(list.size())).category();
        double[] draws = list.stream()
                .mapToDouble(project -> random.nextExponential()
                        / (project.appeal() * (project.category().equals(interest) ? 5 : 1)))
                .toArray();
        return IntStream.range(0, list.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> draws[index]))
                .map(index -> budget.projects().get(index).number())
                .toList();
    }
}
