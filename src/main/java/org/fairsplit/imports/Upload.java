package org.fairsplit.imports;

import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet that waits to be imported.
 *
 * @param budgetId 0 for a roll, and for the projects of all budgets
 * @param preview as it is stored, and not worded yet
 * @param message what the run is doing, or what the import did, in the reader's words
 * @param percent null while the run cannot tell
 */
public record Upload(
        long id,
        long electionId,
        long budgetId,
        Subject subject,
        String fileName,
        long size,
        Stage stage,
        int run,
        Choices choices,
        @Nullable Preview preview,
        String message,
        @Nullable Integer percent) {

    public enum Stage {
        CHECKING,
        CHECKED,
        IMPORTING,
        IMPORTED,
        STOPPED
    }

    public boolean importing() {
        return stage == Stage.IMPORTING;
    }

    public boolean running() {
        return stage == Stage.CHECKING || importing();
    }

    public String source() {
        return fileName.isEmpty() ? Words.say("upload.pasted") : fileName;
    }

    public String path() {
        return "/staff/elections/" + electionId + "/uploads/" + id;
    }

    public String startPath(Election election) {
        return subject.startPath(election, budgetId);
    }
}
