package org.fairsplit.language;

/** An organiser's text in a jsonb column of plain SQL. */
public final class LocalTexts {
    private static final LocalText.AsJson JSON = new LocalText.AsJson();

    private LocalTexts() {}

    public static String toJson(LocalText text) {
        return JSON.convertToDatabaseColumn(text);
    }

    public static LocalText fromJson(String column) {
        return JSON.convertToEntityAttribute(column);
    }
}
