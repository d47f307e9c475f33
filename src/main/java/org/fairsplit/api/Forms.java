package org.fairsplit.api;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairsplit.language.Language;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** Hands a request to the services as the form that a page would have sent. */
final class Forms {
    private Forms() {}

    /** @param decimals those of the currency that the request's amounts are in */
    static Form of(Record request, int decimals) {
        var form = new Form();
        for (RecordComponent key : request.getClass().getRecordComponents()) {
            Object value = valueOf(key, request);
            if (value instanceof Map<?, ?> translations) {
                translations.forEach((code, texts) -> translate(form, String.valueOf(code), (Record) texts));
            } else if (value != null) {
                form.set(key.getName(), value instanceof Money money ? money.typed(decimals) : value);
            }
        }
        return form;
    }

    /** For a request without amounts. */
    static Form of(Record request) {
        return of(request, 0);
    }

    private static void translate(Form form, String code, @Nullable Record texts) {
        Language language = Language.fromCode(code)
                .orElseThrow(() -> StrictJson.invalid(
                        "translations." + code,
                        "The languages are: "
                                + Arrays.stream(Language.values())
                                        .map(Language::code)
                                        .collect(Collectors.joining(", ")) + "."));
        if (texts == null) {
            return;
        }
        for (RecordComponent key : texts.getClass().getRecordComponents()) {
            Object text = valueOf(key, texts);
            if (text != null) {
                form.set(key.getName() + "." + language.code(), text);
            }
        }
    }

    private static @Nullable Object valueOf(RecordComponent key, Record record) {
        try {
            return key.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
