package org.fairsplit.imports;

import org.fairsplit.access.Staff;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One check or import, as it runs on this node. */
final class UploadRun {
    /** @param percent null if it cannot be told */
    record Progress(Message doing, @Nullable Integer percent) {}

    private final Upload upload;
    private final Staff actor;
    private volatile Progress progress = new Progress(Message.of("upload.waiting"), null);

    UploadRun(Upload upload, Staff actor) {
        this.upload = upload;
        this.actor = actor;
    }

    Upload upload() {
        return upload;
    }

    Staff actor() {
        return actor;
    }

    Progress progress() {
        return progress;
    }

    void report(Message doing) {
        progress = new Progress(doing, null);
    }

    void report(Message doing, double fraction) {
        progress = new Progress(doing, (int) (100 * fraction));
    }

    ReadOptions options() {
        return upload.choices().options().withProgress(fraction -> report(Message.of("upload.reading"), fraction));
    }
}
