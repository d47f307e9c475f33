package org.fairsplit.web;

import org.fairsplit.tally.Message;

/** A request that will not be carried out. Its reason is shown to whoever made it; an empty one gets the status's own. */
public class Refusal extends RuntimeException {
    private final int status;
    private final transient Message reason;

    /** @param message empty, or in a voter's language already */
    public Refusal(int status, String message) {
        this(status, Message.verbatim(message));
    }

    public Refusal(int status, Message reason) {
        super(null, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    public static Refusal notFound() {
        return new Refusal(404, "");
    }

    /** The request is sound, but the election's state does not allow it. */
    public static Refusal because(String key, Object... arguments) {
        return new Refusal(409, Message.of(key, arguments));
    }

    /** @deprecated Use {@link #because}, whose words can be translated. */
    @Deprecated
    public static Refusal conflict(String message) {
        return new Refusal(409, message);
    }

    public int status() {
        return status;
    }

    public Message reason() {
        return reason;
    }

    /** In English. */
    @Override
    public String getMessage() {
        return reason.english();
    }
}
