package org.fairsplit.results;

import org.jspecify.annotations.Nullable;

/**
 * How far a budget's count or comparison has come.
 *
 * @param progress what the count is doing; empty while it waits for its turn
 * @param failure why it stopped, in the words of the member of staff who reads it
 */
public record CountStatus(
        boolean done, String progress, @Nullable String failure) {
    public boolean failed() {
        return !done && failure != null;
    }
}
