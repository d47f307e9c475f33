package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Locale;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Form;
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

    static Wording read(Form form) {
        Language language = form.choice("language", Language.class, "Choose a language.");
        String colour = form.value("colour").replace("#", "").toLowerCase(Locale.ROOT);
        if (!colour.matches("[0-9a-f]{6}")) {
            form.reject("colour", "Enter a colour like #14586e.");
        }
        form.required("title", Integer.MAX_VALUE, "Enter a title.");
        return new Wording(
                Fields.readText(form, "title", 200),
                Fields.readText(form, "description", 10_000),
                form.required("organiser", 100, "Enter who runs the election, such as the name of the town."),
                form.optional("contact", 200),
                language,
                colour);
    }

    Form write(Form form) {
        Fields.writeText(form, "title", title);
        Fields.writeText(form, "description", description);
        return form.set("organiser", organiser)
                .set("contact", contact)
                .set("language", language.code())
                .set("colour", "#" + colour);
    }
}
