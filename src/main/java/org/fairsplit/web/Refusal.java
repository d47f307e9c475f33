package org.fairsplit.web;

import java.util.Objects;

/** A request that will not be carried out. Its message is shown to whoever made it; an empty one gets the status's own. */
public class Refusal extends RuntimeException {
    private final int status;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static Refusal notFound() {
        return new Refusal(404, "");
    }

    /** The request is sound, but the election's state does not allow it. */
    public static Refusal conflict(String message) {
        return new Refusal(409, message);
    }

    public int status() {
        return status;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
