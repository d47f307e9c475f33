package org.fairsplit.waysin;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The name that a stranger gives. It is mailed to an address that nobody has confirmed, so it must not carry a link, an
 * address, a telephone number or a message. Anything else may be someone's name.
 */
final class TypedName {
    private static final int LONGEST = 120;
    private static final Pattern LINE_BREAKS_AND_SPACES = Pattern.compile("[\\s\\v]+");
    private static final Pattern TURNS_TEXT_ROUND = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern DANGER = Pattern.compile("[@<>:\\\\]|//|[.。][a-z]{2}|\\.\\p{Ll}{2}|(\\p{Nd}.*){4}");
    private static final Pattern DOT_BEFORE_WORD =
            Pattern.compile("(\\.(?=\\p{Cf}*(?:\\p{L}[\\p{M}\\p{Cf}]*){2})|[．。｡․﹒](?=\\p{Cf}*\\p{IsLatin}))");

    private TypedName() {}

    /** Empty if it is refused. A space is put into "Ma.Cristina", which a mail program could take for a link. */
    static Optional<String> of(String typed) {
        String name = LINE_BREAKS_AND_SPACES.matcher(typed).replaceAll(" ");
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
        return name.length() > LONGEST
                        || name.codePoints().noneMatch(Character::isLetter)
                        || TURNS_TEXT_ROUND.matcher(name).find()
                        || DANGER.matcher(plain).find()
                ? Optional.empty()
                : Optional.of(DOT_BEFORE_WORD.matcher(name).replaceAll("$1 "));
    }
}
