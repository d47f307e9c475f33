package org.fairsplit.tally;

/** A count that gives no result. The message says why, in words fit to show. */
public final class CountException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no result. */
    public enum Kind {
        NO_BALLOTS,
        /** The rule is unknown, or does not go with this funding, these projects or these ballots. */
        REFUSED,
        /** The rule ran, but could not prove its answer. */
        NOT_CERTIFIED
    }

    private final Kind kind;
    private final transient Message problem;

    public CountException(Kind kind, Message problem) {
        this.kind = kind;
        this.problem = problem;
    }

    /** For a rule from elsewhere, which has no message files. */
    public CountException(Kind kind, String message) {
        this(kind, Message.verbatim(message));
    }

    public Message problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return problem.english();
    }

    public Kind kind() {
        return kind;
    }
}
