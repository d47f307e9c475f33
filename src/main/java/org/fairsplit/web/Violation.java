package org.fairsplit.web;

import java.util.List;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;

/** What is wrong with one field of a command, as the key and the arguments of a {@link Message}. */
public record Violation(String field, String key, List<Object> arguments) {
    public String message() {
        return Words.say(problem());
    }

    public Message problem() {
        return new Message(key, arguments);
    }
}
