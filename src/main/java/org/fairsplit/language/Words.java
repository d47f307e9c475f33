package org.fairsplit.language;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.stream.StreamSupport;
import org.fairsplit.tally.Message;

/**
 * Words a {@link Message} for the member of staff who reads it. All that their pages show comes through here, so this
 * is the one place that decides their language, which is English.
 */
public final class Words {
    private static final MessageFiles STAFF = new MessageFiles("staff", Language.EN, null);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STORED_START = "{\"english\":";

    private Words() {}

    public static String say(String key, Object... arguments) {
        return say(Message.of(key, arguments));
    }

    public static String say(Message message) {
        return message.worded((key, arguments) -> STAFF.format(key, arguments.toArray()));
    }

    /** For a key that is completed by stored data, which a later release may have written. */
    public static boolean knows(String key) {
        return STAFF.has(key);
    }

    /** For a text column, to be worded when it is shown. */
    public static String toStored(Message message) {
        return JSON.createObjectNode()
                .put("english", message.english())
                .set("message", toJson(message))
                .toString();
    }

    /** An earlier release stored plain English, and a later one may have renamed a key. Both read as they were written. */
    public static Message fromStored(String stored) {
        if (!stored.startsWith(STORED_START)) {
            return Message.verbatim(stored);
        }
        try {
            JsonNode json = JSON.readTree(stored);
            boolean known =
                    json.findValuesAsText("key").stream().allMatch(key -> key.startsWith("plain.") || STAFF.has(key));
            return known
                    ? (Message) fromJson(json.get("message"))
                    : Message.verbatim(json.get("english").asText());
        } catch (JsonProcessingException notOurs) {
            return Message.verbatim(stored);
        }
    }

    private static JsonNode toJson(Object value) {
        JsonNodeFactory json = JSON.getNodeFactory();
        if (value instanceof Message message) {
            return json.objectNode().put("key", message.key()).set("arguments", toJson(message.arguments()));
        }
        if (value instanceof List<?> items) {
            return json.arrayNode().addAll(items.stream().map(Words::toJson).toList());
        }
        return value instanceof Long number ? json.numberNode(number) : json.textNode(value.toString());
    }

    private static Object fromJson(JsonNode json) {
        if (json.isObject()) {
            return new Message(json.get("key").asText(), itemsOf(json.get("arguments")));
        }
        return json.isArray() ? itemsOf(json) : json.isNumber() ? (Object) json.asLong() : json.asText();
    }

    private static List<Object> itemsOf(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false)
                .map(Words::fromJson)
                .toList();
    }
}
