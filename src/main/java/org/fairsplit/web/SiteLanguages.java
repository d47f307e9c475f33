package org.fairsplit.web;

import java.util.Optional;
import org.fairsplit.language.Language;

/** Knows the language that each election is written in, for visitors whose own is not one of ours. */
public interface SiteLanguages {
    /** Of the election whose page has this path. It never waits for the database, because error pages ask too. */
    Optional<Language> ofPage(String path);
}
