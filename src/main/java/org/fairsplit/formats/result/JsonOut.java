package org.fairsplit.formats.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes JSON by our conventions: what is null has no key, and an infinite number is null. */
final class JsonOut {
    static final int FORMAT_VERSION = 1;

    /** Java's own way of writing a double changed in version 19; Jackson's is the same everywhere. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator generator;

    private JsonOut(JsonGenerator generator) {
        this.generator = generator;
    }

    static String document(Provenance provenance, Consumer<JsonOut> body) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            JsonOut json = new JsonOut(generator);
            generator.writeStartObject();
            json.put("formatVersion", FORMAT_VERSION);
            json.put("version", provenance.version());
            json.put("file", provenance.file());
            json.put("ballotsSha256", provenance.ballotsSha256());
            json.put("seconds", provenance.seconds());
            body.accept(json);
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Takes text, a number, a boolean, a list or map of those, or a {@link Runnable} that puts an object's keys. */
    void put(String key, @Nullable Object value) {
        if (value == null) {
            return;
        }
        try {
            generator.writeFieldName(key);
            write(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void object(String key, Runnable body) {
        put(key, body);
    }

    <T> void objects(String key, List<T> items, Consumer<T> body) {
        put(key, items.stream().<Runnable>map(item -> () -> body.accept(item)).toList());
    }

    private void write(Object value) throws IOException {
        if (value instanceof Runnable body) {
            generator.writeStartObject();
            body.run();
            generator.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            map.forEach((key, item) -> put(key.toString(), item));
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object item : list) {
                write(item);
            }
            generator.writeEndArray();
        } else if (value instanceof Double number && number.isInfinite()) {
            generator.writeNull();
        } else {
            generator.writeObject(value);
        }
    }
}
