package org.fairsplit.formats.text;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.IDNA;
import com.sanctionco.jmail.EmailValidator;
import com.sanctionco.jmail.JMail;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one check of e-mail addresses. Domains follow IDNA 2008, under which straße.example is not strasse.example.
 *
 * @param local what precedes the @, in its own case
 * @param domain as people read it, in lower case
 * @param asciiDomain as mail servers take it
 */
public record EmailAddress(String local, String domain, String asciiDomain) {
    private static final int LONGEST = 254;
    // Quoted names and comments are legal, but in a list of people they are always a mistake.
    private static final Pattern SHAPE = Pattern.compile("([^@\\s\\h\\p{C}<>(),;:\"\\\\]+)@([^@]+)");
    private static final Pattern NAMED = Pattern.compile("(?:\"([^\"]*)\"|([^<>@]*))\\s*<([^<>]+)>");
    private static final EmailValidator VALIDATOR = JMail.strictValidator();
    private static final IDNA DOMAINS = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII
            | IDNA.NONTRANSITIONAL_TO_UNICODE
            | IDNA.USE_STD3_RULES
            | IDNA.CHECK_BIDI
            | IDNA.CHECK_CONTEXTJ);

    /** An address with the name that stood before it, which may be empty. */
    public record Named(String name, EmailAddress address) {}

    /** A bare address, such as jo@example.org. */
    public static Optional<EmailAddress> parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        var faults = new IDNA.Info();
        String ascii =
                DOMAINS.nameToASCII(parts.group(2), new StringBuilder(), faults).toString();
        if (faults.hasErrors() || !VALIDATOR.isValid(parts.group(1) + "@" + ascii)) {
            return Optional.empty();
        }
        String readable =
                DOMAINS.nameToUnicode(ascii, new StringBuilder(), faults).toString();
        return Optional.of(
                new EmailAddress(Normalizer.normalize(parts.group(1), Normalizer.Form.NFC), readable, ascii));
    }

    /** Also as mail programs and spreadsheets copy it: {@code Jo Doe <jo@example.org>}, or after {@code mailto:}. */
    public static Optional<Named> parseCopied(String text) {
        Matcher named = NAMED.matcher(text);
        boolean hasName = text.length() <= 2 * LONGEST && named.matches();
        String name = hasName
                ? requireNonNullElse(named.group(1), requireNonNullElse(named.group(2), ""))
                        .strip()
                : "";
        String address = hasName ? named.group(3).strip() : text;
        boolean link = address.regionMatches(true, 0, "mailto:", 0, "mailto:".length());
        return parse(link ? address.substring("mailto:".length()) : address).map(found -> new Named(name, found));
    }

    /** As it is stored and compared. */
    public String stored() {
        return local.toLowerCase(Locale.ROOT) + "@" + domain;
    }

    /** The ways in which it may be stored: rolls of release 1.0.0 kept a domain as it was typed. */
    public String[] storedForms() {
        return new String[] {stored(), local.toLowerCase(Locale.ROOT) + "@" + asciiDomain};
    }

    /** For a mail server. Empty if what precedes the @ is not ASCII, which few servers take. */
    public Optional<String> ascii() {
        return local.chars().allMatch(c -> c < 0x7F) ? Optional.of(local + "@" + asciiDomain) : Optional.empty();
    }

    /** Equal for addresses that many providers deliver to one mailbox: j.doe+vote@ and jdoe@. */
    public String mailbox() {
        int tag = local.indexOf('+');
        return (tag > 0 ? local.substring(0, tag) : local).replace(".", "").toLowerCase(Locale.ROOT) + "@"
                + asciiDomain;
    }
}
