package org.fairsplit.voters.matching;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** The number with its groups of digits joined, so that 943 076 is 943076. Null without a digit or a letter. */
    public @Nullable String joinedKey() {
        String joined = Folding.words(reference).replace(" ", "");
        return joined.isEmpty() ? null : Folding.withoutLeadingZeros(joined);
    }

    /** As the roll stores it: only where it adds to the {@link #referenceKey}, which for most rolls is nowhere. */
    public @Nullable String storedJoinedKey() {
        String key = referenceKey();
        return key != null && key.contains(" ") ? joinedKey() : null;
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

    /** The keys under which a list may have this person: also without middle names, and with a shortened first name. */
    public List<String> likelyNameKeys() {
        List<String> words = List.of(
                Folding.searchable(name.replaceFirst("^([^,]*),(.*)", "$2 $1")).split(" "));
        String first = words.get(0);
        Stream<String> shorter = IntStream.rangeClosed(Math.min(3, first.length()), first.length())
                .boxed()
                .flatMap(length -> words.stream()
                        .skip(1)
                        .filter(word -> word.length() > 1)
                        .map(word -> first.substring(0, length) + " " + word));
        return Stream.concat(Stream.of(name), shorter)
                .map(variant -> new Identifiers("", variant, "").nameKey())
                .distinct()
                .toList();
    }
}
