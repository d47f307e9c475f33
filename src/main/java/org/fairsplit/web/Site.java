package org.fairsplit.web;

import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

/** What dresses an election's pages: its organiser's name, logo and colour. */
public interface Site {
    LocalText title();

    String organiser();

    /** Six hexadecimal digits. */
    String colour();

    @Nullable
    String logoId();

    /** The language that the organiser's own texts are written in. */
    Language language();

    /** The address of its first page, without the host. */
    String path();

    boolean rehearsal();

    /** Its ballots were cast elsewhere, so even in the demo they are not made up. */
    boolean recount();
}
