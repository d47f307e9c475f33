package org.fairsplit.voters.matching;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.formats.text.Folding;
import org.jspecify.annotations.Nullable;

/**
 * What a roll knows a person by. Any of them may be empty.
 *
 * @param name someone who was loaded without one has their address or their number in its place
 */
public record Identifiers(String reference, String name, String email) {
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\S*\\d\\S*");

    /** Whether a person can be greeted by this, or it is an address or a number such as M-7. */
    public static boolean isName(String name) {
        return !name.contains("@")
                && name.codePoints().anyMatch(Character::isLetter)
                && !LIKE_A_NUMBER.matcher(name).matches();
    }

    public @Nullable String referenceKey() {
        return reference.isEmpty() ? null : Folding.key(reference);
    }

    /** The name's folded words in sorted order, so "García, José" equals "Jose Garcia". Empty without a name. */
    public String nameKey() {
        boolean standIn = name.contains("@") || (name.equals(reference) && !isName(name));
        return standIn
                ? ""
                : Arrays.stream(Folding.searchable(name.replace(',', ' ')).split(" "))
                        .sorted()
                        .collect(Collectors.joining(" "));
    }

    /** Null without an address that can be mailed. */
    public @Nullable String mailboxKey() {
        return EmailAddress.parse(email)
                .filter(address -> address.ascii().isPresent())
                .map(EmailAddress::mailbox)
                .orElse(null);
    }

    /** Such as "Ann Lee (17, ann@example.org)". */
    public String describe() {
        String details = Stream.of(reference, email)
                .filter(part -> !part.isEmpty() && !part.equals(name))
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? details : details.isEmpty() ? name : name + " (" + details + ")";
    }
}
