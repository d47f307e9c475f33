package org.fairsplit.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** An exact amount in a request. A point is always the decimal mark. */
@JsonDeserialize(using = Money.Reader.class)
public record Money(BigDecimal value) {
    static final String ABOUT =
            "In the election’s currency, with a decimal point and no grouping. A JSON number is also read, exactly.";
    private static final Pattern PLAIN = Pattern.compile("\\d{1,20}(\\.\\d{1,20})?");

    static final class Reader extends JsonDeserializer<Money> {
        @Override
        public Money deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String text = parser.getText();
            // Some languages write ten million as 1.0E7.
            if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT && text.matches("[\\d.]+[eE][+-]?\\d\\d?")) {
                text = parser.getDecimalValue().toPlainString();
            }
            if (!PLAIN.matcher(text).matches()) {
                throw MismatchedInputException.from(parser, Money.class, "not an amount");
            }
            return new Money(new BigDecimal(text));
        }
    }
}
