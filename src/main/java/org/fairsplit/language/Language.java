package org.fairsplit.language;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language of the voter and public pages. Its messages are in ui/messages/CODE. */
public enum Language {
    EN("English", "en-GB"),
    ES("Español", "es"),
    FR("Français", "fr"),
    PL("Polski", "pl"),
    // Latin digits, to match codes, receipts and the numbers on a paper ballot.
    AR("العربية", "ar-u-nu-latn");

    private final String ownName;
    private final String localeTag;

    Language(String ownName, String localeTag) {
        this.ownName = ownName;
        this.localeTag = localeTag;
    }

    public static Optional<Language> fromCode(String code) {
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String ownName() {
        return ownName;
    }

    public String direction() {
        return locale().isRightToLeft() ? "rtl" : "ltr";
    }

    public ULocale locale() {
        return ULocale.forLanguageTag(localeTag);
    }
}
