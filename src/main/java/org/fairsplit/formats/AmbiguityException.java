package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import org.fairsplit.tally.Message;

/** Input that can be read in several ways. It carries the question as data, so that a page or a command can ask it. */
public final class AmbiguityException extends FormatException {
    private static final long serialVersionUID = 1L;

    public enum Topic {
        ENCODING("--encoding"),
        DECIMAL_MARK("--decimal-mark"),
        SHEET("--sheet"),
        HEADER_ROW("--header-row"),
        LAYOUT("--layout"),
        COUNT_COLUMN("--count-column"),
        UNFINISHED("--unfinished"),
        COST_COLUMN("--cost-column"),
        COST_UNIT("--cost-unit"),
        COST_CURRENCY("--cost-currency"),
        MINIMUM_UNIT("--minimum-unit"),
        COLUMN("--column");

        private final String flag;

        Topic(String flag) {
            this.flag = flag;
        }

        /** The command-line option that answers a question on this topic. */
        public String flag() {
            return flag;
        }
    }

    /**
     * @param value the answer to give back when reading again
     * @param sample a piece of the input as this answer reads it
     */
    public record Choice(String value, String label, String sample) {}

    private final Topic topic;
    private final String question;
    private final transient List<Choice> choices;

    public AmbiguityException(String message, Topic topic, String question, List<Choice> choices) {
        super(message);
        this.topic = topic;
        this.question = question;
        this.choices = List.copyOf(choices);
    }

    public Topic topic() {
        return topic;
    }

    public String question() {
        return question;
    }

    /** The likeliest first. */
    public List<Choice> choices() {
        return choices;
    }

    @Override
    public AmbiguityException at(Message place) {
        return at(place.english());
    }

    @Override
    public AmbiguityException at(String place) {
        return new AmbiguityException(place + ": " + getMessage(), topic, question, choices);
    }

    /** The message followed by one line for each way to answer on the command line. */
    public String withFlags() {
        StringBuilder text = new StringBuilder(getMessage()).append("\nRun again with one of:");
        for (Choice choice : choices) {
            String value = choice.value().contains(" ") ? quote(choice.value()) : choice.value();
            text.append("\n  ").append(topic.flag()).append(' ').append(value);
            text.append("  reads ").append(quote(choice.sample()));
        }
        return text.toString();
    }
}
