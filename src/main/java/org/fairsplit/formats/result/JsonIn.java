package org.fairsplit.formats.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** A value in a JSON document that knows its own path, so that a wrong one can be named. */
record JsonIn(JsonNode node, String path) {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    static JsonIn document(String json) {
        JsonIn root;
        try {
            root = new JsonIn(MAPPER.readTree(json), "");
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new FormatException(
                    Message.verbatim("This is not a result: the JSON is broken or repeats a key" + place + "."), e);
        }
        long version = root.at("formatVersion").whole();
        if (version != JsonOut.FORMAT_VERSION) {
            throw new FormatException(Message.verbatim("This result is in format " + version
                    + ", and this Fairsplit reads format " + JsonOut.FORMAT_VERSION + ". Use a later release."));
        }
        return root;
    }

    JsonIn at(String key) {
        JsonIn child = new JsonIn(node.path(key), path.isEmpty() ? key : path + "." + key);
        if (!node.has(key)) {
            throw new FormatException(Message.verbatim("This is not a complete result: it has no " + child.path + "."));
        }
        return child;
    }

    <T> @Nullable T optional(String key, Function<JsonIn, T> read) {
        return node.has(key) ? read.apply(at(key)) : null;
    }

    <T> List<T> listOrEmpty(String key, Function<JsonIn, T> read) {
        return node.has(key) ? at(key).list(read) : List.of();
    }

    Map<String, Double> numbersOrEmpty(String key) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (node.has(key)) {
            JsonIn map = at(key);
            map.require(map.node.isObject(), "an object");
            map.node
                    .fieldNames()
                    .forEachRemaining(id -> numbers.put(id, map.at(id).number()));
        }
        return numbers;
    }

    <T> List<T> list(Function<JsonIn, T> read) {
        require(node.isArray(), "a list");
        return IntStream.range(0, node.size())
                .mapToObj(i -> read.apply(new JsonIn(node.get(i), path + "[" + i + "]")))
                .toList();
    }

    String text() {
        require(node.isTextual(), "text");
        return node.textValue();
    }

    /** Null stands for infinity. */
    double number() {
        require(node.isNull() || node.isNumber(), "a number");
        return node.isNull() ? Double.POSITIVE_INFINITY : node.doubleValue();
    }

    long whole() {
        require(node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
        return node.longValue();
    }

    int small() {
        require(node.canConvertToExactIntegral() && node.canConvertToInt(), "a small whole number");
        return node.intValue();
    }

    boolean bool() {
        require(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    /** In minor units. */
    long money(int decimals) {
        String expected = "an amount in quotes with at most " + decimals + " decimals";
        require(node.isTextual() && node.textValue().matches("-?\\d{1,19}(\\.\\d{1,19})?"), expected);
        try {
            return new BigDecimal(node.textValue()).movePointRight(decimals).longValueExact();
        } catch (ArithmeticException inexact) {
            throw new FormatException(complaint(expected), inexact);
        }
    }

    <T> T choice(Function<String, T> byId) {
        try {
            return byId.apply(text());
        } catch (IllegalArgumentException unknown) {
            throw new FormatException(complaint("a known value"), unknown);
        }
    }

    void require(boolean holds, String expected) {
        if (!holds) {
            throw new FormatException(complaint(expected));
        }
    }

    private Message complaint(String expected) {
        String value = node.isTextual() ? node.textValue() : node.toString();
        return Message.verbatim(
                "The result's " + path + " should be " + expected + ", not " + FormatException.quote(value) + ".");
    }
}
