package org.fairsplit.voters.matching;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.formats.text.Folding;

/**
 * A person on the roll, or in a list that is being loaded.
 *
 * @param voterId 0 for someone who is not on the roll yet
 * @param row 0 for someone who is not in the list
 * @param fresh whether the list gives them a number or an address that the roll does not have for them
 */
public record Listed(long voterId, int row, boolean fresh, Identifiers identifiers, String nameKey, String mailboxKey) {

    /** Whether two entries are one person. */
    public enum Likeness {
        SAME,
        DOUBTFUL,
        DIFFERENT
    }

    /** Someone who is on no roll yet. */
    public static Listed of(Identifiers person) {
        return new Listed(
                0, 0, true, person, person.nameKey(), requireNonNullElse(person.mailboxKey(), person.email()));
    }

    public boolean mayBe(Listed other) {
        return likenessTo(other) != Likeness.DIFFERENT;
    }

    public boolean hasNameOf(Listed other) {
        return !nameKey.isEmpty() && nameKey.equals(other.nameKey);
    }

    Likeness likenessTo(Listed other) {
        boolean bothNamed = !nameKey.isEmpty() && !other.nameKey.isEmpty();
        boolean sameName = hasNameOf(other);
        boolean addressAgrees = sharesAddressWith(other) && (sameName || !bothNamed);
        if (hasNumberLike(other)) {
            if (sameName || addressAgrees) {
                return Likeness.SAME;
            }
            return bothNamed && Collections.disjoint(nameWords(), other.nameWords())
                    ? Likeness.DIFFERENT
                    : Likeness.DOUBTFUL;
        }
        if (numbered() && other.numbered()) {
            // A household, unless nothing but the number tells them apart.
            return addressAgrees ? Likeness.DOUBTFUL : Likeness.DIFFERENT;
        }
        if (sharesAddressWith(other)) {
            return addressAgrees ? Likeness.SAME : Likeness.DOUBTFUL;
        }
        boolean addressesDiffer =
                !mailboxKey.isEmpty() && !other.mailboxKey.isEmpty() && !mailboxKey.equals(other.mailboxKey);
        return sameName && !addressesDiffer ? Likeness.DOUBTFUL : Likeness.DIFFERENT;
    }

    boolean numbered() {
        return !identifiers.reference().isEmpty();
    }

    /** 00123 is like 123, and 850101-1234 like 8501011234. */
    boolean hasNumberLike(Listed other) {
        return numbered()
                && other.numbered()
                && (Folding.same(identifiers.reference(), other.identifiers.reference())
                        || Objects.equals(identifiers.joinedKey(), other.identifiers.joinedKey()));
    }

    boolean sharesAddressWith(Listed other) {
        return !mailboxKey.isEmpty()
                && mailboxKey.equals(other.mailboxKey)
                && address().equals(other.address());
    }

    private String address() {
        return EmailAddress.parse(identifiers.email()).map(EmailAddress::stored).orElse(identifiers.email());
    }

    private List<String> nameWords() {
        return List.of(Folding.words(identifiers.name()).split(" "));
    }
}
