package org.fairsplit.election;

/** Fired inside the transaction that makes the change, so what observers do commits with it or not at all. */
public sealed interface ElectionEvent {
    /** A copy or a rehearsal was made from the source. */
    record Copied(Election source, long copyId) implements ElectionEvent {}

    record Opened(Election election) implements ElectionEvent {}

    /** No cast is in flight or can follow. The salt is deleted right after. */
    record Closing(Election election) implements ElectionEvent {}

    /** The last paper ballot is entered, and counting can start. */
    record PaperComplete(Election election) implements ElectionEvent {}

    /** Cancelled or deleted: its ballots will never be counted. */
    record Abandoned(Election election) implements ElectionEvent {}
}
