package org.fairsplit.platform;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Work that a timer repeats. A failure is logged at most once a minute, and the next tick tries again. */
public final class Background {
    private static final Cache<String, Boolean> REPORTED =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).build();

    /** Work in hand holds the read lock. */
    private static final ReadWriteLock IN_HAND = new ReentrantReadWriteLock();

    private static volatile boolean stopping;

    private Background() {}

    /** Does nothing once the server is stopping. */
    public static void run(String what, Runnable work) {
        if (stopping || !IN_HAND.readLock().tryLock()) {
            return;
        }
        try {
            work.run();
        } catch (RuntimeException failure) {
            // Work that a stop cuts short is done again after the next start.
            if (stopping || REPORTED.asMap().putIfAbsent(what, true) != null) {
                return;
            }
            if (Sql.isOutage(failure)) {
                Log.warnf("%s has to wait: the database cannot be reached.", what);
            } else {
                Log.errorf(failure, "%s failed, and will be tried again.", what);
            }
        } finally {
            IN_HAND.readLock().unlock();
        }
    }

    static void start() {
        stopping = false;
    }

    /** Lets no more work begin, and waits at most so long for what has begun. */
    static void stop(Duration patience) {
        stopping = true;
        try {
            if (IN_HAND.writeLock().tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                IN_HAND.writeLock().unlock();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
