package org.fairsplit.secondfactor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.net.URI;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.fairsplit.platform.ServerSecret;

/** The key that an account shares with its app, with the parameters that every app knows: SHA-1, six digits, 30 seconds. */
final class AppKey {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final long STEP_SECONDS = CODES.getTimeStep().toSeconds();
    private static final int BYTES = 20;

    private final SecretKeySpec key;

    /** Stored seeds depend on this derivation, so it can never change. */
    AppKey(ServerSecret secret, long accountId, String seed) {
        this.key = new SecretKeySpec(secret.hash("authenticator key", accountId, seed), 0, BYTES, CODES.getAlgorithm());
    }

    /** The time step that the code belongs to. The steps next to the present one count too, for clocks that are off. */
    OptionalLong stepOf(String code, Instant now) {
        long present = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.of(present + 1, present, present - 1)
                .filter(step -> MessageDigest.isEqual(codeAt(step).getBytes(UTF_8), code.getBytes(UTF_8)))
                .findFirst();
    }

    /** As it is typed into an app. */
    String text() {
        return new Base32().encodeAsString(key.getEncoded());
    }

    /** What the QR code holds. The app lists it under the site's name and the account's. */
    String address(String site, String email) {
        String issuer = encoded("Fairsplit "
                + URI.create(site).getAuthority().replaceFirst(":\\d+$", "").replace(":", ""));
        return "otpauth://totp/" + issuer + ":" + encoded(email) + "?secret=" + text() + "&issuer=" + issuer;
    }

    private String codeAt(long step) {
        try {
            return CODES.generateOneTimePasswordString(key, Instant.ofEpochSecond(step * STEP_SECONDS), Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
