package org.fairsplit.platform;

/** Stops the start for a reason that the operator can mend. The message is the one line they see. */
public class StartRefused extends RuntimeException {
    public StartRefused(String message) {
        super(message);
    }
}
