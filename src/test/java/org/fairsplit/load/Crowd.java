package org.fairsplit.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairsplit.cli.RunningServer;

/** Voters who keep coming, several at a time, until voting closes. Every fourth votes a second time. */
final class Crowd implements AutoCloseable {
    private final Vote vote;
    private final List<String> codes;
    private final List<Integer> ports;
    private final Ledger ledger;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger repeats = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<?>> queues = new ArrayList<>();

    Crowd(Vote vote, List<String> codes, List<Integer> ports, Ledger ledger, int atOnce) {
        this.vote = vote;
        this.codes = codes;
        this.ports = ports;
        this.ledger = ledger;
        for (int i = 0; i < atOnce; i++) {
            queues.add(threads.submit(this::voteUntilClosed));
        }
    }

    /** Returns when so many more casts have been confirmed. */
    void awaitCasts(int more) {
        int goal = ledger.confirmed() + more;
        RunningServer.eventually(() -> {
            for (Future<?> queue : queues) {
                if (queue.isDone()) {
                    queue.get();
                    throw new AssertionError("A voter was turned away while voting was open.");
                }
            }
            return ledger.confirmed() >= goal;
        });
    }

    /** Returns when everyone has been told that voting is closed. */
    void awaitEnd() throws InterruptedException, ExecutionException, TimeoutException {
        for (Future<?> queue : queues) {
            queue.get(3, TimeUnit.MINUTES);
        }
    }

    int repeatedRequests() {
        return repeats.get();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private Void voteUntilClosed() throws IOException {
        try (var wire = new Wire()) {
            boolean open = true;
            while (open && !Thread.currentThread().isInterrupted()) {
                // Once the codes run out, the first voters come back.
                int arrival = next.getAndIncrement();
                var voter = new Voter(vote, codes.get(arrival % codes.size()), ports);
                open = vote(wire, voter, 2L * arrival) && (arrival % 4 != 0 || vote(wire, voter, 2L * arrival + 1));
                repeats.addAndGet(voter.repeats());
            }
        }
        return null;
    }

    private boolean vote(Wire wire, Voter voter, long seed) {
        String ranking = Vote.ranking(seed);
        if (!voter.reachCheck(wire, ranking)) {
            return false;
        }
        Voter.Cast cast = voter.cast(wire);
        ledger.record(voter, ranking, cast);
        cast.receipt().ifPresent(receipt -> voter.readReceipt(wire, receipt));
        return cast.receipt().isPresent();
    }
}
