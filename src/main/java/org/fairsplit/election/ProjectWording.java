package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Form;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** What voters read about a project. It can still be corrected after opening. */
@Embeddable
public record ProjectWording(
        @JdbcTypeCode(SqlTypes.JSON) LocalText name,
        @JdbcTypeCode(SqlTypes.JSON) LocalText description,
        @JdbcTypeCode(SqlTypes.JSON) LocalText category,
        @JdbcTypeCode(SqlTypes.JSON) LocalText place,
        @JdbcTypeCode(SqlTypes.JSON) LocalText pictureAlt) {

    static ProjectWording read(Form form) {
        form.required("name", Integer.MAX_VALUE, "Enter the project's name.");
        return new ProjectWording(
                Fields.readText(form, "name", 300),
                Fields.readText(form, "description", 10_000),
                Fields.readText(form, "category", 100),
                Fields.readText(form, "place", 200),
                Fields.readText(form, "pictureAlt", 300));
    }

    Form write(Form form) {
        Fields.writeText(form, "name", name);
        Fields.writeText(form, "description", description);
        Fields.writeText(form, "category", category);
        Fields.writeText(form, "place", place);
        Fields.writeText(form, "pictureAlt", pictureAlt);
        return form;
    }
}
