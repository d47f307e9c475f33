package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import org.fairsplit.formats.table.Remedy;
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

    /** A {@link Choice} whose words can be translated. */
    public record Answer(String value, Message label, Message sample) {}

    private final Topic topic;
    private final transient Message prompt;
    private final transient List<Answer> answers;

    public AmbiguityException(Message problem, Topic topic, Message prompt, List<Answer> answers) {
        super(problem);
        this.topic = topic;
        this.prompt = prompt;
        this.answers = List.copyOf(answers);
    }

    /** @deprecated Give {@link Message}s, which can be translated. */
    @Deprecated
    public AmbiguityException(String message, Topic topic, String question, List<Choice> choices) {
        this(
                Message.verbatim(message),
                topic,
                Message.verbatim(question),
                choices.stream()
                        .map(choice -> new Answer(
                                choice.value(), Message.verbatim(choice.label()), Message.verbatim(choice.sample())))
                        .toList());
    }

    public Topic topic() {
        return topic;
    }

    /** The question, for a page. */
    public Message prompt() {
        return prompt;
    }

    /** The likeliest first. */
    public List<Answer> answers() {
        return answers;
    }

    /** {@link #prompt} in English. */
    public String question() {
        return prompt.english();
    }

    /** {@link #answers} in English. */
    public List<Choice> choices() {
        return answers.stream()
                .map(answer -> new Choice(answer.value(), answer.label().english(), Remedy.withFlags(answer.sample())))
                .toList();
    }

    @Override
    public AmbiguityException at(Message place) {
        return new AmbiguityException(Message.of("plain.at", place, problem()), topic, prompt, answers);
    }

    @Override
    public AmbiguityException at(String place) {
        return at(Message.verbatim(place));
    }

    /** The message followed by one line for each way to answer on the command line. */
    public String withFlags() {
        StringBuilder text = new StringBuilder(getMessage()).append("\nRun again with one of:");
        for (Choice choice : choices()) {
            String value = choice.value().contains(" ") ? quote(choice.value()) : choice.value();
            text.append("\n  ").append(topic.flag()).append(' ').append(value);
            text.append("  reads ").append(quote(choice.sample()));
        }
        return text.toString();
    }
}
