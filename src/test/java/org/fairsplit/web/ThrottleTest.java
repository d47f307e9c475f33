package org.fairsplit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fairsplit.testing.MovableClock;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final MovableClock clock = new MovableClock();
    private final Throttle throttle = new Throttle(clock, nanos -> {});

    @Test
    void aLibraryFullOfRightCodesIsNeverSlowed() {
        assertThat(IntStream.range(0, 5000)
                        .mapToObj(
                                visitor -> throttle.attempt("browser", List.of("library"), () -> Optional.of(visitor))))
                .allMatch(Optional::isPresent);
    }

    @Test
    void pastAnAddressesAllowanceAFloodIsRefusedAndTheRightCodeStillGetsIn() throws InterruptedException {
        IntStream.range(0, 100)
                .forEach(guess -> throttle.attempt("browser " + guess, List.of("library"), Optional::empty));
        var tried = new AtomicInteger();
        ExecutorService flood = Executors.newFixedThreadPool(40);
        flood.invokeAll(IntStream.range(0, 40)
                .<Callable<Optional<Integer>>>mapToObj(guess -> () -> throttle.attempt(
                        "script " + guess,
                        List.of("library"),
                        () -> Optional.of(tried.incrementAndGet()).filter(right -> false)))
                .toList());
        flood.shutdown();
        clock.advance(Duration.ofSeconds(4));
        assertThat(tried).hasValueBetween(1, 30);
        assertThat(throttle.attempt("resident", List.of("library"), () -> Optional.of("in")))
                .contains("in");
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        assertThat(Throttle.network("2001:db8::1"))
                .isEqualTo(Throttle.network("2001:db8:0:0:ffff::2"))
                .isNotEqualTo(Throttle.network("2001:db8:0:1::1"));
    }
}
