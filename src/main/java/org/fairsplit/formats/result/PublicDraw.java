package org.fairsplit.formats.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One winner, drawn with an open count's shares as the chances. Anyone can repeat it from the ballots and the seed.
 *
 * @param digest the SHA-256 of the ballot file's hash, a line feed and the seed, in hexadecimal
 * @param point the digest's first eight bytes over 2^64
 * @param winner the id of the first project at which the chances add up to more than the point; null if none has a chance
 */
public record PublicDraw(
        String ballotsSha256,
        String seed,
        String digest,
        double point,
        @Nullable String winner) {
    private static final BigDecimal TWO_TO_THE_64 = BigDecimal.valueOf(2).pow(64);

    /** @throws FormatException if the funding is not open, or the seed is empty */
    public static PublicDraw of(Outcome outcome, String ballotsSha256, String seed) {
        if (outcome.funding() != Funding.OPEN) {
            throw new FormatException(Message.verbatim(
                    "A draw needs a result with open funding, whose shares are the chances. This one's is "
                            + outcome.funding().id() + "."));
        }
        if (seed.isBlank()) {
            throw new FormatException(
                    Message.verbatim("The seed is empty. Give the outcome of the public source of chance."));
        }
        String hash = ballotsSha256.toLowerCase(Locale.ROOT);
        String digest = sha256(hash + "\n" + seed);
        double point = new BigDecimal(new BigInteger(digest.substring(0, 16), 16))
                .divide(TWO_TO_THE_64)
                .doubleValue();
        return new PublicDraw(hash, seed, digest, point, winner(outcome, point));
    }

    /** The shares can add up to a hair below 1. A point above their sum goes to the last project with a chance. */
    static @Nullable String winner(Outcome outcome, double point) {
        String winner = null;
        double sum = 0;
        for (Allocation project : outcome.projects()) {
            if (project.share() > 0 && sum <= point) {
                winner = project.id();
                sum += project.share();
            }
        }
        return winner;
    }

    /** As one line of JSON, with the source of chance if it is known. */
    public String json(@Nullable String source) {
        return JsonOut.document(new Provenance(null, null, ballotsSha256, null), json -> {
            json.put("source", source);
            json.put("seed", seed);
            json.put("digest", digest);
            json.put("point", point);
            json.put("winner", winner);
        });
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
