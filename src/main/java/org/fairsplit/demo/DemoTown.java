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
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;

/** Sets the demo's two elections up through the real services, and casts their made-up ballots in the real box. */
@ApplicationScoped
class DemoTown {
    private static final int SPARE_CODES = 200;
    private static final String MADE_UP =
            "\n\n*Alder Bay, its projects and its ballots are made up for this demonstration.*";

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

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
                DemoProject.GRANTS,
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
                        "Residents shared this year’s grants among local services. Each service can use half or more of what it asked for."
                                + MADE_UP));
        vote(organiser, grants, DemoProject.GRANTS, 1240, 2000);
        sql.update("update election set closes_at = clock_timestamp(), revision = revision + 1 where id = ?", grants);
        lifecycle.closeIfDue(grants);

        long open = create(
                organiser,
                DemoProject.NEIGHBOURHOOD,
                Form.of(
                        "title",
                        "Neighbourhood budget",
                        "amount",
                        250_000,
                        "funding",
                        "whole",
                        "description",
                        "Residents suggested twelve ways to improve the town, and there is not enough money for all of them."
                                + " Rank the ones that you like best. Everyone who lives here and is 14 or older can vote."
                                + MADE_UP));
        batches.issue(organiser, open, Form.of("count", SPARE_CODES, "label", "For trying the demo"), seed);
        vote(organiser, open, DemoProject.NEIGHBOURHOOD, 410, 1800);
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
        long budgetId = elections.byId(id).budgets().get(0).id();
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
        return id;
    }

    private void vote(Staff organiser, long id, List<DemoProject> list, int ballots, int residents) {
        List<String> posted = new ArrayList<>();
        batches.forEach(
                id,
                batches.issue(organiser, id, Form.of("count", residents, "label", "Posted to residents")),
                0,
                ballots,
                code -> posted.add(code.code()));
        lifecycle.openNow(organiser, id);
        Election election = elections.byId(id);
        var random = new Random(ballots);
        for (String code : posted) {
            box.cast(
                    election,
                    election.budgets().get(0),
                    codes.find(election, code).orElseThrow(),
                    madeUpRanking(list, random));
        }
    }

    /** Each resident cares most about one category, and otherwise follows the general appeal, with some chance. */
    private static Ranking madeUpRanking(List<DemoProject> list, Random random) {
        String interest = list.get(random.nextInt(list.size())).category();
        double[] draws = list.stream()
                .mapToDouble(project -> random.nextExponential()
                        / (project.appeal() * (project.category().equals(interest) ? 5 : 1)))
                .toArray();
        return new Ranking(IntStream.rangeClosed(1, list.size())
                .boxed()
                .sorted(Comparator.comparingDouble(number -> draws[number - 1]))
                .limit(2L + random.nextInt(4))
                .toList());
    }
}
