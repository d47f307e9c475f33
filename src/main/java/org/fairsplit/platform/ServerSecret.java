package org.fairsplit.platform;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Keyed hashes and signatures under the one secret that lives outside the database. */
@Singleton
public class ServerSecret {
    private static final String ALGORITHM = "HmacSHA256";

    private final ThreadLocal<Mac> macs;
    private final Sql sql;
    private final Clock clock;

    @SuppressWarnings("ThreadLocalUsage") // There is one instance.
    ServerSecret(Settings settings, Sql sql, Clock clock) {
        var key = new SecretKeySpec(settings.secret().getBytes(StandardCharsets.UTF_8), ALGORITHM);
        this.macs = ThreadLocal.withInitial(() -> newMac(key));
        this.sql = sql;
        this.clock = clock;
    }

    void checkAgainstDatabase(@Observes @Priority(1) StartupEvent start) {
        byte[] checkValue = hash("check value");
        sql.update("insert into server_secret (check_value) values (?) on conflict do nothing", checkValue);
        if (!sql.exists("select from server_secret where check_value = ?", checkValue)) {
            throw new StartRefused("The server secret is not the one that this database was set up with."
                    + " Put back the original secret file or FAIRSPLIT_SECRET.");
        }
    }

    /**
     * A keyed hash of byte arrays and of anything else as text. The purpose keeps each use apart from the others.
     * Stored codes and ballot keys depend on this encoding, so it can never change.
     */
    public byte[] hash(String purpose, Object... parts) {
        Mac mac = macs.get();
        mac.update(purpose.getBytes(StandardCharsets.UTF_8));
        for (Object part : parts) {
            byte[] bytes = part instanceof byte[] raw ? raw : part.toString().getBytes(StandardCharsets.UTF_8);
            mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            mac.update(bytes);
        }
        return mac.doFinal();
    }

    /** Text that a browser can carry and read, but not change, and that expires. */
    public String sign(String purpose, String text, Duration lifetime) {
        String body = clock.instant().plus(lifetime).getEpochSecond() + "."
                + Tokens.encode(text.getBytes(StandardCharsets.UTF_8));
        return body + "." + Tokens.encode(hash("signature", purpose, body));
    }

    /** The text that {@link #sign} was given, unless it was changed or has expired. */
    public Optional<String> verify(String purpose, String signed) {
        String[] parts = signed.split("\\.", -1);
        if (parts.length != 3) {
            return Optional.empty();
        }
        String expected = Tokens.encode(hash("signature", purpose, parts[0] + "." + parts[1]));
        boolean genuine = MessageDigest.isEqual(
                expected.getBytes(StandardCharsets.UTF_8), parts[2].getBytes(StandardCharsets.UTF_8));
        if (!genuine || Long.parseLong(parts[0]) < clock.instant().getEpochSecond()) {
            return Optional.empty();
        }
        return Optional.of(new String(Base64.getUrlDecoder().decode(parts[1]), StandardCharsets.UTF_8));
    }

    private static Mac newMac(SecretKeySpec key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
