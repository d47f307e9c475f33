package org.fairsplit.voting;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.language.Language;
import org.fairsplit.web.Visit;

/** Draws a ballot. The cards are the same for every voter, so they are drawn once and only put in each voter's order. */
@ApplicationScoped
class BallotRenderer {
    /** Descriptions share this many characters, so that a long ballot stays light. The rest is a link away. */
    private static final int ROOM_FOR_DESCRIPTIONS = 48_000;

    private static final int LEAST_ROOM_EACH = 160;

    private record Key(long budgetId, int revision, Language language) {}

    private final Cache<Key, Map<Integer, String>> unrankedCards = Caffeine.newBuilder()
            .maximumWeight(10_000)
            .<Key, Map<Integer, String>>weigher((key, cards) -> cards.size())
            .build();

    @Inject
    Visit visit;

    TemplateInstance render(BallotPage page, boolean listOpen) {
        Election election = page.election();
        Language language = visit.language();
        List<Project> standing = page.budget().standing();
        int room = Math.max(LEAST_ROOM_EACH, ROOM_FOR_DESCRIPTIONS / Math.max(1, standing.size()));
        BallotKind kind = page.budget().ballot();
        Map<Integer, String> unranked = unrankedCards.get(
                new Key(page.budget().id(), election.revision(), language),
                key -> standing.stream()
                        .collect(Collectors.toMap(
                                Project::number,
                                project -> VotingTemplates.card(election, kind, project, room, 0, false)
                                        .render())));
        List<Integer> ranked = page.ranking().withoutWithdrawn(page.budget()).numbers();
        var cards = new StringBuilder();
        int shown = 0;
        for (Project project : inOwnOrder(standing, page.owner())) {
            int rank = kind.figure(ranked, project.number());
            boolean hidden = !page.search().matches(election, project, language);
            cards.append(
                    rank == 0 && !hidden
                            ? unranked.get(project.number())
                            : VotingTemplates.card(election, kind, project, room, rank, hidden)
                                    .render());
            shown += hidden ? 0 : 1;
        }
        return VotingTemplates.ballot(
                page,
                new RawString(cards.toString()),
                shown,
                election.labels().categories(standing, language),
                listOpen || page.form().failed());
    }

    /** Sorts by a random number made from the voter and the project, so a withdrawal does not reorder the others. */
    static List<Project> inOwnOrder(List<Project> projects, String owner) {
        long seed = owner.isEmpty() ? 0 : Long.parseUnsignedLong(owner, 16);
        Map<Long, Project> byDraw = new TreeMap<>();
        projects.forEach(project -> byDraw.put(new SplittableRandom(seed + project.number()).nextLong(), project));
        return List.copyOf(byDraw.values());
    }
}
