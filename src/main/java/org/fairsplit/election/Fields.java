package org.fairsplit.election;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The kinds of field that the forms of elections, budgets and projects share. */
final class Fields {
    private Fields() {}

    /** The field {@code name}, with its translations in {@code name.es} and so on. */
    static LocalText readText(Form form, String field, int maxLength) {
        Map<Language, String> translations = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            String translation = form.optional(field + "." + language.code(), maxLength);
            if (!translation.isEmpty()) {
                translations.put(language, translation);
            }
        }
        return new LocalText(form.optional(field, maxLength), translations);
    }

    static void writeText(Form form, String field, LocalText text) {
        form.set(field, text.main());
        for (Language language : Language.values()) {
            form.set(field + "." + language.code(), text.translations().get(language));
        }
    }

    static long readAmount(Form form, String field, Denomination denomination) {
        try {
            long amount = Amounts.parse(form.required(field, 50, "Enter an amount."), denomination.decimals());
            if (amount == 0) {
                form.reject(field, "Enter an amount above zero.");
            }
            return amount;
        } catch (FormatException e) {
            form.reject(field, Objects.requireNonNull(e.getMessage()));
            return 0;
        }
    }

    static String amount(@Nullable Long minorUnits, Denomination denomination) {
        return minorUnits == null ? "" : Amounts.editable(minorUnits, denomination.decimals());
    }

    static String readReason(Form form) {
        return form.required("reason", 1000, "Give a reason. The public will see it.");
    }

    /**
     * Refuses a form that was loaded before someone else's change. It comes back showing what is saved now, and can
     * then be sent again on purpose. A script that sends no version overwrites.
     */
    static void requireSameVersion(Form form, Form saved) {
        if (!form.has("version") || form.value("version").equals(saved.value("version"))) {
            return;
        }
        form.set("version", saved.value("version"));
        form.reject(
                "version",
                "Someone else saved a change while you were editing. Nothing of yours is saved yet."
                        + " Check the fields below, then save again to replace their version.");
        for (String field : form.differencesFrom(saved)) {
            form.reject(
                    field,
                    saved.value(field).isEmpty()
                            ? "This is empty in the saved version."
                            : "The saved version has: " + saved.value(field));
        }
        form.requireValid();
    }

    static void requireUnchanged(Form form, Form frozen) {
        List<String> changed = form.differencesFrom(frozen);
        if (!changed.isEmpty()) {
            throw Refusal.conflict(
                    "Voting has opened, so this can no longer change: " + String.join(", ", changed) + ".");
        }
    }
}
