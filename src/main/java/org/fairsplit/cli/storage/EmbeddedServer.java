package org.fairsplit.cli.storage;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.fairsplit.platform.StartRefused;

/** Keeps a data folder's PostgreSQL running for as long as this process holds the folder, and no longer. */
final class EmbeddedServer {
    private static final Duration WATCH_EVERY = Duration.ofMillis(500);

    private final Cluster cluster;
    private final FileChannel lock;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private String lastComplaint = "";

    EmbeddedServer(Cluster cluster, FileChannel lock) {
        this.cluster = cluster;
        this.lock = lock;
    }

    synchronized Login start(Duration grace) throws IOException, SQLException {
        cluster.createIfMissing();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAfter(grace), "postgres-stop"));
        // We hold the lock, so whatever runs on this folder was left behind by a Fairsplit that was killed.
        cluster.stop();
        int port = freePort();
        cluster.start(port);
        cluster.prepare(port);
        var watcher = new Thread(() -> watch(port), "postgres-watch");
        watcher.setDaemon(true);
        watcher.start();
        return cluster.login(port);
    }

    synchronized void stop() {
        if (stopped.getCount() == 0) {
            return;
        }
        try (lock) {
            cluster.stop();
        } catch (IOException | StartRefused e) {
            System.err.println("The embedded database did not stop: " + e.getMessage());
        } finally {
            stopped.countDown();
        }
    }

    private void stopAfter(Duration grace) {
        stopsWithin(grace);
        stop();
    }

    private void watch(int port) {
        while (!stopsWithin(WATCH_EVERY)) {
            revive(port);
        }
    }

    /** Restarts a database that has died, on the same port because the connection pool keeps using that. */
    private synchronized void revive(int port) {
        try {
            if (stopped.getCount() > 0 && cluster.runningPort().isEmpty()) {
                cluster.start(port);
                lastComplaint = "";
                System.err.println("The embedded database had stopped, and has been started again.");
            }
        } catch (IOException | StartRefused e) {
            String complaint = e.getMessage() + " Fairsplit keeps trying.";
            if (!complaint.equals(lastComplaint)) {
                System.err.println(complaint);
            }
            lastComplaint = complaint;
        }
    }

    private boolean stopsWithin(Duration time) {
        try {
            return stopped.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
