package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** The part of an election's settings that can still be corrected after opening. */
@Embeddable
public record Wording(
        @JdbcTypeCode(SqlTypes.JSON) LocalText title,
        @JdbcTypeCode(SqlTypes.JSON) LocalText description,
        String organiser,
        String contact,
        @Enumerated(EnumType.STRING) Language language,
        String colour) {
    public static final String DEFAULT_COLOUR = "14586e";

    /** Such as #14586e: the colour, darkened until white text on it is easy to read. */
    public String readableColour() {
        return BrandColour.readable(colour);
    }
}
