package org.fairsplit.mail;

import jakarta.mail.MessagingException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** The mail server did not take a mail. The reason is in the server's own words where it gave any. */
final class Undelivered extends Exception {
    private static final int LONGEST_REASON = 400;
    private static final int SHUTTING_DOWN = 421;
    private static final int SIGN_IN_REQUIRED = 530;

    /** Providers report a sender's spent quota with a 5xx code, as if the mail could never go. */
    private static final Pattern QUOTA = Pattern.compile(
            String.join(
                    "|",
                    // Gmail's daily limit; Microsoft's limits on recipients, on a tenant and on connections.
                    "^\\d{3}[ -](5\\.4\\.5|5\\.1\\.90|5\\.7\\.23[23]|4\\.3\\.2)\\b",
                    // Microsoft's store holds the sender's mailbox, so “mailbox full” there is not the recipient's.
                    "^(?!.*InvalidRecipient)(554[ -]5\\.2\\.0\\b|.*STOREDRV\\.Submission)",
                    "^\\d{3}[ -]5\\.2\\.25[1-5]\\b|SubmissionQuotaExceeded",
                    // Amazon SES, and the usual words of other relays.
                    "^454[ -](?!4\\.7\\.1)",
                    "(daily|hourly|sending|relay|message rate)( \\w+){0,3} (quota|limit)",
                    "exceeded your( \\w+)? (quota|limit)|credits exceeded|sender rate"),
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Replies that are about one address or mailbox, and so say nothing of the next mail. */
    private static final Pattern ABOUT_THE_RECIPIENT = Pattern.compile(
            "^\\d{3}[ -][45]\\.(1\\.([0-6]|10)|2\\.[12])\\b|no such user|user unknown|unknown user|mailbox (is )?full",
            Pattern.CASE_INSENSITIVE);

    enum Cause {
        /** This mail will never be taken. */
        PERMANENT,
        /** This mail may be taken later. */
        TEMPORARY,
        /** No mail would be taken now, whoever it is for. */
        SERVER,
        /** The sender's account may not send for now, mostly because it has sent too much. That is no fault of this mail. */
        QUOTA
    }

    private final Cause why;
    private final transient Message reason;

    /** The server's numbered reply. Empty if the mail never got that far. */
    private final String reply;

    Undelivered(Cause why, Message reason) {
        this(why, reason, "");
    }

    private Undelivered(Cause why, Message reason, String reply) {
        super(reason.english(), null, false, false);
        this.why = why;
        this.reason = reason;
        this.reply = reply;
    }

    static Undelivered connecting(MessagingException failure) {
        String words = shortened(describe(failure));
        return quoting(QUOTA.matcher(words).find() ? Cause.QUOTA : Cause.SERVER, words, failure);
    }

    static Undelivered server(String words) {
        return quoting(Cause.SERVER, shortened(words));
    }

    static Undelivered sending(MessagingException failure, Letter letter) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SMTPAddressFailedException refusal) {
                return of(byReply(refusal.getReturnCode()), refusal.getMessage(), refusal, letter);
            }
            if (cause instanceof SMTPSendFailedException refusal) {
                boolean aboutSender = refusal.getCommand().startsWith("MAIL FROM");
                return of(
                        aboutSender ? Cause.SERVER : byReply(refusal.getReturnCode()),
                        refusal.getMessage(),
                        refusal,
                        letter);
            }
        }
        return of(Cause.SERVER, describe(failure), failure, letter);
    }

    Cause why() {
        return why;
    }

    Message reason() {
        return reason;
    }

    /** For a column. A reply has no words of ours, so it stays as it came. */
    String stored() {
        return isReply() ? reply : Words.toStored(reason);
    }

    /** Whether these are the server's words. Otherwise the mail never got that far. */
    boolean isReply() {
        return !reply.isEmpty();
    }

    /** Whether the server refused the mail in words that might hold for every other too. */
    boolean mayConcernAll() {
        return isReply() && !ABOUT_THE_RECIPIENT.matcher(reply).find();
    }

    /** This refusal, taken as one that stops all mail. */
    Undelivered asOutage() {
        return server(reply.replaceAll("[^\\s<>]+@[^\\s<>]+", "[voter]"));
    }

    private static Cause byReply(int code) {
        if (code < 400 || code == SHUTTING_DOWN || code == SIGN_IN_REQUIRED) {
            return Cause.SERVER;
        }
        return code < 500 ? Cause.TEMPORARY : Cause.PERMANENT;
    }

    /** Removes the code, which a spam filter may quote. Reasons that stop all mail are logged, so they lose the address too. */
    private static Undelivered of(Cause byCode, @Nullable String said, MessagingException failure, Letter letter) {
        String words = Objects.requireNonNullElse(said, "");
        if (!letter.code().isEmpty()) {
            words = words.replaceAll("(?i)" + letter.code().replace("-", "-?"), "[code]");
        }
        Cause why = QUOTA.matcher(words).find() ? Cause.QUOTA : byCode;
        boolean stopsAll = why == Cause.SERVER || why == Cause.QUOTA;
        words = shortened(stopsAll ? words.replace(letter.to(), "[voter]") : words);
        return said == null ? quoting(why, words) : quoting(why, words, failure);
    }

    /** The library leaves only a refused sign-in without a message. */
    private static Undelivered quoting(Cause why, String words, MessagingException failure) {
        return failure.getMessage() != null
                ? quoting(why, words)
                : new Undelivered(
                        why, Message.of(words.isEmpty() ? "mailFailure.signIn" : "mailFailure.signInBecause", words));
    }

    private static Undelivered quoting(Cause why, String words) {
        return new Undelivered(
                why,
                words.isEmpty() ? Message.of("mailFailure.noReason") : Message.verbatim(words),
                words.matches("\\d{3}.*") ? words : "");
    }

    private static String describe(MessagingException failure) {
        String summary = failure.getMessage();
        String detail = failure.getCause() == null ? null : failure.getCause().getMessage();
        if (summary == null) {
            return Objects.requireNonNullElse(detail, "");
        }
        return detail == null ? summary : summary + " (" + detail + ")";
    }

    /** Another program's words, as one line. */
    static String shortened(String words) {
        String line = words.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.substring(0, Math.min(line.length(), LONGEST_REASON));
    }
}
