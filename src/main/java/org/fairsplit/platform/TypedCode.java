package org.fairsplit.platform;

import java.text.Normalizer;
import java.util.Locale;

/** Codes that people read off paper and type, in Crockford's base 32: there is no I, L, O or U to mistake. */
public final class TypedCode {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int GROUP = 4;

    // Cyrillic and Greek capitals that a phone's keyboard offers for ours, then our own look-alikes.
    private static final String TYPED = "АВСЕНКМОРТХУΑΒΕΖΗΙΚΜΝΟΡΤΥΧOILU";
    private static final String MEANT = "ABCEHKM0PTXYABEZH1KMN0PTYX011V";

    private TypedCode() {}

    /** One character, five bits, from each of the first bytes. */
    public static String of(byte[] entropy, int length) {
        var code = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            code.append(ALPHABET.charAt(entropy[i] & 31));
        }
        return code.toString();
    }

    /** Forgives case, spaces, dashes, look-alike letters and the digits of other scripts. */
    public static String normalise(String typed) {
        var code = new StringBuilder();
        Normalizer.normalize(typed, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .forEach(character -> {
                    int lookAlike = TYPED.indexOf(character);
                    if (lookAlike >= 0) {
                        code.append(MEANT.charAt(lookAlike));
                    } else if (Character.isDigit(character)) {
                        code.append(Character.digit(character, 10));
                    } else if (Character.isLetter(character)) {
                        code.appendCodePoint(character);
                    }
                });
        return code.toString();
    }

    /** As it is printed: ABCD-EFGH-JKMN. */
    public static String grouped(String code) {
        var printed = new StringBuilder();
        for (int i = 0; i < code.length(); i += GROUP) {
            printed.append(i == 0 ? "" : "-").append(code, i, Math.min(code.length(), i + GROUP));
        }
        return printed.toString();
    }
}
