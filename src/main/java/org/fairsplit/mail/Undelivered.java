package org.fairsplit.mail;

import jakarta.mail.MessagingException;
import java.util.Objects;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;

/** The mail server did not take a mail. The reason is in the server's own words where it gave any. */
final class Undelivered extends Exception {
    private static final int LONGEST_REASON = 400;
    private static final int SHUTTING_DOWN = 421;
    private static final int SIGN_IN_REQUIRED = 530;

    enum Cause {
        /** This mail will never be taken. */
        PERMANENT,
        /** This mail may be taken later. */
        TEMPORARY,
        /** No mail would be taken now, whoever it is for. */
        SERVER
    }

    private final Cause why;
    private final String reason;

    Undelivered(Cause why, String reason) {
        super(reason, null, false, false);
        this.why = why;
        this.reason = reason;
    }

    static Undelivered connecting(MessagingException failure) {
        return new Undelivered(Cause.SERVER, shortened(describe(failure)));
    }

    static Undelivered sending(MessagingException failure, Letter letter) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SMTPAddressFailedException refusal) {
                return of(byReply(refusal.getReturnCode()), refusal.getMessage(), letter);
            }
            if (cause instanceof SMTPSendFailedException refusal) {
                boolean aboutSender = refusal.getCommand().startsWith("MAIL FROM");
                return of(aboutSender ? Cause.SERVER : byReply(refusal.getReturnCode()), refusal.getMessage(), letter);
            }
        }
        return of(Cause.SERVER, describe(failure), letter);
    }

    Cause why() {
        return why;
    }

    String reason() {
        return reason;
    }

    private static Cause byReply(int code) {
        if (code < 400 || code == SHUTTING_DOWN || code == SIGN_IN_REQUIRED) {
            return Cause.SERVER;
        }
        return code < 500 ? Cause.TEMPORARY : Cause.PERMANENT;
    }

    /** A spam filter may quote the link that it disliked. The server's troubles are logged, so they name nobody. */
    private static Undelivered of(Cause why, @Nullable String reply, Letter letter) {
        String reason = Objects.requireNonNullElse(reply, "No reason was given.")
                .replaceAll("(?i)" + letter.code().replace("-", "-?"), "[code]");
        return new Undelivered(why, shortened(why == Cause.SERVER ? reason.replace(letter.to(), "[voter]") : reason));
    }

    private static String describe(MessagingException failure) {
        Throwable cause = failure.getCause();
        String summary = Objects.requireNonNullElse(failure.getMessage(), "The mail server refused the sign-in.");
        return cause == null || cause.getMessage() == null ? summary : summary + " (" + cause.getMessage() + ")";
    }

    private static String shortened(String reason) {
        String line = reason.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.isEmpty() ? "No reason was given." : line.substring(0, Math.min(line.length(), LONGEST_REASON));
    }
}
