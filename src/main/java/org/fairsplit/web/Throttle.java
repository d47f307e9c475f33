package org.fairsplit.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import io.github.bucket4j.UninterruptibleBlockingStrategy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.fairsplit.platform.Tokens;

/**
 * Slows guessing. One guesser is stopped after a few misses. What many people share, such as a library's address, is
 * only paced: past its allowance every try waits its turn, so the right code still gets in.
 */
@Singleton
public class Throttle {
    private static final int OWN_MISSES = 10;
    private static final Duration OWN_REFILL = Duration.ofMinutes(1);
    private static final int SHARED_MISSES = 100;
    private static final Duration SHARED_REFILL = Duration.ofMillis(500);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(4);

    private record Meter(Clock clock) implements TimeMeter {
        @Override
        public long currentTimeNanos() {
            return TimeUnit.MILLISECONDS.toNanos(clock.millis());
        }

        @Override
        public boolean isWallClockBased() {
            return true;
        }
    }

    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofMinutes(15))
            .build();
    private final TimeMeter time;
    private final UninterruptibleBlockingStrategy waiting;

    /** @deprecated Inject the application's. */
    @Deprecated
    public Throttle() {
        this(Clock.systemUTC());
    }

    @Inject
    Throttle(Clock clock) {
        this(clock, UninterruptibleBlockingStrategy.PARKING);
    }

    Throttle(Clock clock, UninterruptibleBlockingStrategy waiting) {
        this.time = new Meter(clock);
        this.waiting = waiting;
    }

    /**
     * Makes a try, unless there were too many misses; an empty answer is a miss.
     *
     * @param guesser who or what is stopped outright
     * @param shared what is only paced
     * @throws Refusal with status 429
     */
    public <T> Optional<T> attempt(String guesser, List<String> shared, Supplier<Optional<T>> attempt) {
        List<Bucket> charged = new ArrayList<>();
        Bucket own = bucket("own " + guesser, OWN_MISSES, OWN_REFILL);
        if (!own.tryConsume(1)) {
            throw new Refusal(429, "");
        }
        charged.add(own);
        boolean missed = false;
        try {
            for (String key : shared) {
                Bucket paced = bucket("shared " + key, SHARED_MISSES, SHARED_REFILL);
                if (!paced.asBlocking().tryConsumeUninterruptibly(1, LONGEST_WAIT, waiting)) {
                    throw new Refusal(429, "");
                }
                charged.add(paced);
            }
            Optional<T> answer = attempt.get();
            missed = answer.isEmpty();
            return answer;
        } finally {
            if (!missed) {
                charged.forEach(bucket -> bucket.addTokens(1));
            }
        }
    }

    /** One household holds a whole IPv6 /64, so that counts as one address. */
    public static String network(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            byte[] bytes = InetAddress.getByName("[" + address + "]").getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length));
        } catch (UnknownHostException notALiteral) {
            return address;
        }
    }

    private Bucket bucket(String key, int capacity, Duration refill) {
        return buckets.get(
                Tokens.encode(Tokens.sha256(key)),
                unused -> Bucket.builder()
                        .withCustomTimePrecision(time)
                        .addLimit(limit -> limit.capacity(capacity).refillGreedy(1, refill))
                        .build());
    }
}
