package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import org.fairsplit.language.LocalText;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** What voters read about a project. It can still be corrected after opening. */
@Embeddable
public record ProjectWording(
        @JdbcTypeCode(SqlTypes.JSON) LocalText name,
        @JdbcTypeCode(SqlTypes.JSON) LocalText description,
        @JdbcTypeCode(SqlTypes.JSON) LocalText category,
        @JdbcTypeCode(SqlTypes.JSON) LocalText place,
        @JdbcTypeCode(SqlTypes.JSON) LocalText pictureAlt) {}
