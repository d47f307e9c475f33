package org.fairsplit.survey;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.voting.VoterSession;
import org.jspecify.annotations.Nullable;

/** The survey on a voter's receipt page. */
@ApplicationScoped
public class SurveyOffer {
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    /** @param ticket lets its holder answer once. It is in the form because a kiosk has ended the session by then. */
    public record Offer(List<Question> questions, String ticket) {}

    @Inject
    Surveys surveys;

    @Inject
    VoterSession session;

    @Inject
    ServerSecret secret;

    /** Null without questions, or if this voter has answered. */
    public @Nullable Offer of(Election election) {
        List<Question> questions = election.accepting() ? surveys.questions(election.id()) : List.of();
        return questions.isEmpty()
                ? null
                : session.voter(election)
                        .map(voter -> surveys.keyOf(election, voter.id()))
                        .filter(key -> !surveys.isTaken(election.id(), key))
                        .map(key -> new Offer(
                                questions,
                                secret.sign(
                                        "survey" + election.id(), HexFormat.of().formatHex(key), LIFETIME)))
                        .orElse(null);
    }

    Optional<byte[]> keyOf(Election election, String ticket) {
        return secret.verify("survey" + election.id(), ticket).map(HexFormat.of()::parseHex);
    }
}
