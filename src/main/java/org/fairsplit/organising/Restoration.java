package org.fairsplit.organising;

import java.time.Instant;
import java.util.List;
import org.fairsplit.audit.AuditEntry;

/**
 * A restore from a backup, which lost whatever happened between the two times.
 *
 * @param afterClose whether the backup is from after the close, so that only paper ballots can be missing
 */
record Restoration(Instant backupAt, Instant restoredAt, boolean afterClose) {
    static List<Restoration> among(List<AuditEntry> log) {
        return log.stream()
                .filter(entry -> entry.action.startsWith("restored"))
                .map(entry ->
                        new Restoration(Instant.parse(entry.detail), entry.at, entry.action.equals("restored-paper")))
                .toList();
    }
}
