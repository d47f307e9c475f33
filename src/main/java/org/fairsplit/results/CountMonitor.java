package org.fairsplit.results;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Progress;

/** Passes on a background count's progress, and stops the count when it must give way. */
record CountMonitor(BooleanSupplier mustGiveWay, Consumer<Message> listener) implements Progress {
    /** More urgent work has started, or the server is stopping. The count starts afresh later. */
    static final class GaveWay extends RuntimeException {
        GaveWay() {
            super(null, null, false, false);
        }
    }

    void giveWayIfNeeded() {
        if (mustGiveWay.getAsBoolean()) {
            throw new GaveWay();
        }
    }

    void report(Message stage) {
        giveWayIfNeeded();
        listener.accept(stage);
    }

    @Override
    public void step(String rule, int step) {
        // A write for every step would cost more than most steps do.
        if (Integer.bitCount(step) == 1 || step % 64 == 0) {
            report(Message.of("counting.step", step));
        } else {
            giveWayIfNeeded();
        }
    }
}
