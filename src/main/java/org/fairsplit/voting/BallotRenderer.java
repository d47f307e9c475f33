package org.fairsplit.voting;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.qute.RawString;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.language.Language;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** Draws a ballot. The cards are the same for every voter, so they are drawn once and only put in each voter's order. */
@ApplicationScoped
class BallotRenderer {
    /** Descriptions share this many characters, so that a long ballot stays light. The rest is a link away. */
    private static final int ROOM_FOR_DESCRIPTIONS = 48_000;

    private static final int LEAST_ROOM_EACH = 160;

    /** Where the cards go. Nobody's own text can hold it, since that is escaped. */
    private static final String CARDS = "<!--cards-->";

    private record Key(long budgetId, int revision, Language language) {}

    private final Cache<Key, Map<Integer, byte[]>> unrankedCards = Caffeine.newBuilder()
            .maximumWeight(10_000)
            .<Key, Map<Integer, byte[]>>weigher((key, cards) -> cards.size())
            .build();

    @Inject
    Visit visit;

    Response render(int status, BallotPage page, boolean listOpen) {
        return render(status, page, listOpen, null);
    }

    Response render(int status, BallotPage page, boolean listOpen, @Nullable Project wished) {
        Election election = page.election();
        Language language = visit.language();
        List<Project> standing = page.budget().standing();
        int room = Math.max(LEAST_ROOM_EACH, ROOM_FOR_DESCRIPTIONS / Math.max(1, standing.size()));
        BallotKind kind = page.budget().ballot();
        Map<Integer, byte[]> unranked = unrankedCards.get(
                new Key(page.budget().id(), election.revision(), language),
                key -> standing.stream()
                        .collect(Collectors.toMap(
                                Project::number,
                                project -> bytes(VotingTemplates.card(election, kind, project, room, 0, false, null)
                                        .render()))));
        List<Integer> ranked = page.ranking().withoutWithdrawn(page.budget()).numbers();
        List<byte[]> parts = new ArrayList<>();
        int shown = 0;
        for (Project project : inOwnOrder(standing, page.owner())) {
            int rank = kind.figure(ranked, project.number());
            boolean hidden = !page.search().matches(election, project, language);
            String typed = page.form().failed() ? page.refusedPoints(project) : null;
            parts.add(
                    rank == 0 && !hidden && typed == null
                            ? unranked.get(project.number())
                            : bytes(VotingTemplates.card(election, kind, project, room, rank, hidden, typed)
                                    .render()));
            shown += hidden ? 0 : 1;
        }
        String around = VotingTemplates.ballot(
                        page,
                        new RawString(CARDS),
                        shown,
                        election.labels().categories(standing, language),
                        listOpen || page.form().failed(),
                        wished)
                .render();
        int place = around.indexOf(CARDS);
        parts.add(0, bytes(around.substring(0, place)));
        parts.add(bytes(around.substring(place + CARDS.length())));
        ByteBuffer html =
                ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(html::put);
        return Responses.page(status, html.array());
    }

    private static byte[] bytes(String html) {
        return html.getBytes(StandardCharsets.UTF_8);
    }

    /** Sorts by a random number made from the voter and the project, so a withdrawal does not reorder the others. */
    static List<Project> inOwnOrder(List<Project> projects, String owner) {
        long seed = owner.isEmpty() ? 0 : Long.parseUnsignedLong(owner, 16);
        Map<Long, Project> byDraw = new TreeMap<>();
        projects.forEach(project -> byDraw.put(new SplittableRandom(seed + project.number()).nextLong(), project));
        return List.copyOf(byDraw.values());
    }
}
