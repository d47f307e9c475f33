package org.fairsplit.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fairsplit.formats.Limits;
import org.fairsplit.web.Invalid;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Reads JSON without guessing, and says in the API's own terms what is wrong with it. */
final class StrictJson {
    interface Reading<T> {
        T from(JsonParser parser) throws IOException;
    }

    private final JsonMapper mapper;
    private final long mostBytes;

    StrictJson(long mostBytes) {
        this.mostBytes = mostBytes;
        this.mapper = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxDocumentLength(mostBytes)
                                .maxStringLength(Limits.CELL_CHARACTERS)
                                .build())
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build())
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .withCoercionConfig(
                        LogicalType.Textual,
                        text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
                .build();
    }

    /** The reading starts at the first token, and must use up the body. */
    <T> T read(InputStream body, Reading<T> reading) {
        try (JsonParser parser = mapper.createParser(body)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Refusal(400, "The body must be a JSON object.");
            }
            T value = reading.from(parser);
            if (parser.nextToken() != null) {
                throw new Refusal(400, "The body goes on after its JSON object.");
            }
            return value;
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    413,
                    String.format(
                            Locale.UK,
                            "The body is too large. It can have %d MB, and a text in it %,d characters.",
                            mostBytes >> 20,
                            Limits.CELL_CHARACTERS));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new Refusal(
                    400,
                    "The body is not valid JSON"
                            + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": "
                            + e.getOriginalMessage()
                                    .replaceFirst("(?s)( \\(start marker| \\(for \\w+ starting|: enable `).*", "")
                            + ".");
        } catch (IOException e) {
            throw new Refusal(400, "The body could not be read to its end as UTF-8.");
        }
    }

    /** @param place where the value stands in the body, such as {@code voters[3]} */
    static <T> T value(JsonParser parser, Class<T> type, String place) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw invalid(place, "Send an object.");
        }
        try {
            return parser.readValueAs(type);
        } catch (UnrecognizedPropertyException e) {
            throw invalid(
                    path(place, e),
                    "This key is unknown. The keys are: "
                            + e.getKnownPropertyIds().stream()
                                    .map(Object::toString)
                                    .sorted()
                                    .collect(Collectors.joining(", "))
                            + ".");
        } catch (MismatchedInputException e) {
            throw invalid(path(place, e), "Send " + expected(e.getTargetType()) + ".");
        } catch (JsonMappingException e) {
            if (e.getCause() instanceof InputCoercionException) {
                throw invalid(path(place, e), "This number is too large.");
            }
            throw e.getCause() instanceof IOException cause ? cause : e;
        }
    }

    static Invalid invalid(String field, String message) {
        return new Validation().rejectInWords(field, message).refusal();
    }

    private static String path(String place, JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining("", place, ""))
                .replaceFirst("^\\.", "");
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == Money.class) {
            return "an amount such as \"1234.50\": digits and a decimal point, with no sign, grouping or symbol";
        }
        if (type != null && Collection.class.isAssignableFrom(type)) {
            return "an array";
        }
        return type == String.class
                ? "a string"
                : type == Integer.class ? "a whole number" : type == Boolean.class ? "true or false" : "an object";
    }
}
