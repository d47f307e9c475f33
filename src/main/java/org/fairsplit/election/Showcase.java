package org.fairsplit.election;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What an election's own page shows of it. Each visitor gets projects of their own, so that none is favoured.
 *
 * @param seed the same for one visitor each time, so that going back finds the same cards
 */
public record Showcase(Election election, long seed) {
    private static final int PICTURES = 5;
    private static final int PROJECTS = 4;
    private static final int MOST_BUDGETS_WITH_PROJECTS = 4;

    /** One step of the vote. Its {@code position} is {@code done}, {@code now} or {@code ahead}. */
    public record Stage(String id, String position) {}

    /** One, three or five, which are the numbers that make a tidy block. */
    public List<Project> pictured() {
        Map<String, Project> byPicture = new HashMap<>();
        for (Project project : election.projects()) {
            if (project.pictureId() != null && !project.withdrawn()) {
                byPicture.putIfAbsent(project.pictureId(), project);
            }
        }
        List<Project> pictured = some(byPicture.values(), PICTURES);
        return pictured.isEmpty() || pictured.size() % 2 == 1 ? pictured : pictured.subList(1, pictured.size());
    }

    /** In a city with many districts, only the budgets for everyone show any. */
    public List<Project> sample(Budget budget) {
        return budget.forEveryone() || election.budgets().size() <= MOST_BUDGETS_WITH_PROJECTS
                ? some(budget.standing(), PROJECTS)
                : List.of();
    }

    /** Empty for a recount, and once the election is cancelled. */
    public List<Stage> stages() {
        State state = election.shownState();
        if (election.recount() || state == State.CANCELLED) {
            return List.of();
        }
        List<String> ids = List.of("read", "vote", "count", "result");
        int now = switch (state) {
            case OPEN -> 1;
            case CLOSED, COUNTED -> 2;
            case PUBLISHED -> 3;
            default -> 0;
        };
        return IntStream.range(0, ids.size())
                .mapToObj(step -> new Stage(ids.get(step), step < now ? "done" : step == now ? "now" : "ahead"))
                .toList();
    }

    private List<Project> some(Collection<Project> projects, int most) {
        List<Project> shuffled = new ArrayList<>(projects);
        Collections.shuffle(shuffled, new Random(new SplittableRandom(seed).nextLong()));
        return shuffled.subList(0, Math.min(most, shuffled.size()));
    }
}
