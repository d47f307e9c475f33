package org.fairsplit.election.commands;

import org.jspecify.annotations.Nullable;

/** A new value for something that may also have none, such as a cost or a picture. A null value clears it. */
public record Clearable<T>(@Nullable T value) {
    /** What is saved after a command that may leave this out. */
    public static <T> @Nullable T apply(@Nullable Clearable<T> change, @Nullable T saved) {
        return change == null ? saved : change.value();
    }
}
