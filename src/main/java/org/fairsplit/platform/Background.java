package org.fairsplit.platform;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.logging.Log;
import java.time.Duration;

/** Work that a timer repeats. A failure is logged at most once a minute, and the next tick tries again. */
public final class Background {
    private static final Cache<String, Boolean> REPORTED =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).build();

    private Background() {}

    public static void run(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            if (REPORTED.asMap().putIfAbsent(what, true) != null) {
                return;
            }
            if (Sql.isOutage(failure)) {
                Log.warnf("%s has to wait: the database cannot be reached.", what);
            } else {
                Log.errorf(failure, "%s failed, and will be tried again.", what);
            }
        }
    }
}
