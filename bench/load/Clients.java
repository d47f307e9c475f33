package org.fairsplit.load;

import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;

/** Shares numbered tasks among a fixed number of connections, and times them. */
final class Clients {
    static final int COUNT = 32;
    /** The first part of a round opens the connections, so its latency is not counted. */
    static final double LEAD_IN = 0.2;

    interface Task {
        void run(Wire wire, int number) throws Exception;
    }

    /** In milliseconds. */
    record Latency(double median, double p99) {
        static Latency of(LongStream nanos) {
            long[] sorted = nanos.sorted().toArray();
            return new Latency(sorted[sorted.length / 2] / 1e6, sorted[(int) (sorted.length * 0.99)] / 1e6);
        }

        double ratio() {
            return p99 / median;
        }
    }

    private Clients() {}

    /** Tasks a second, when each client starts its next as soon as its last is done. */
    static double topRate(int tasks, Task task) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        run(tasks, task);
        return tasks * 1e9 / (System.nanoTime() - start);
    }

    /** Starts tasks by the clock. Each is timed from when it was due, so a stall counts against all who meet it. */
    static Latency latency(int tasks, double rate, Task task) throws InterruptedException, ExecutionException {
        long[] nanos = new long[tasks];
        long start = System.nanoTime() + 100_000_000;
        run(tasks, (wire, number) -> {
            long due = start + (long) (number * 1e9 / rate);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            task.run(wire, number);
            nanos[number] = System.nanoTime() - due;
        });
        return Latency.of(Arrays.stream(nanos).skip((long) (tasks * LEAD_IN)));
    }

    private static void run(int tasks, Task task) throws InterruptedException, ExecutionException {
        var next = new AtomicInteger();
        Callable<Void> client = () -> {
            try (var wire = new Wire()) {
                for (int number = next.getAndIncrement(); number < tasks; number = next.getAndIncrement()) {
                    task.run(wire, number);
                }
                return null;
            } finally {
                // One client's failure ends the others' work too.
                next.set(tasks);
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(COUNT);
        try {
            for (Future<Void> done : threads.invokeAll(Collections.nCopies(COUNT, client))) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
