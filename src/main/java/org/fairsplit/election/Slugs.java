package org.fairsplit.election;

import com.ibm.icu.text.Transliterator;
import java.util.Locale;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;

/** The part of an election's address that people type. It never changes, because it gets printed. */
final class Slugs {
    private static final int LONGEST = 40;
    private static final Transliterator TO_ASCII = Transliterator.getInstance("Any-Latin; Latin-ASCII; Lower");

    private Slugs() {}

    static String unused(boolean unlisted, String title) {
        String words = TO_ASCII.transliterate(title).replaceAll("[^a-z0-9]+", "-");
        if (words.length() > LONGEST) {
            int lastBreak = words.lastIndexOf('-', LONGEST);
            words = words.substring(0, lastBreak > 0 ? lastBreak : LONGEST);
        }
        words = words.replaceAll("^-|-$", "");
        String base = words.isEmpty() ? "vote" : words;
        if (unlisted) {
            // Nobody can guess it, and the plain address stays free for a listed vote.
            return base + "-" + TypedCode.of(Tokens.randomBytes(8), 8).toLowerCase(Locale.ROOT);
        }
        String slug = base;
        for (int suffix = 2; ElectionEntity.count("slug", slug) > 0; suffix++) {
            slug = base + "-" + suffix;
        }
        return slug;
    }
}
