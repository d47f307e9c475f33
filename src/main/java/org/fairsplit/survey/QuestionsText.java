package org.fairsplit.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Form;

/** Questions as an organiser types them: a question, its answers a line each, and an empty line before the next. */
final class QuestionsText {
    static final String FIELD = "questions";

    private QuestionsText() {}

    static List<Question> read(Form form) {
        List<List<String>> main = blocks(form.value(FIELD));
        Map<Language, List<List<String>>> translated = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            String field = FIELD + "." + language.code();
            List<List<String>> blocks = blocks(form.value(field));
            if (shape(blocks).equals(shape(main))) {
                translated.put(language, blocks);
            } else if (!blocks.isEmpty()) {
                form.validation().reject(field, "survey.shape");
            }
        }
        List<Question> questions = new ArrayList<>();
        for (List<String> block : main) {
            List<LocalText> lines = new ArrayList<>();
            for (String line : block) {
                Map<Language, String> translations = new EnumMap<>(Language.class);
                translated.forEach((language, blocks) ->
                        translations.put(language, blocks.get(questions.size()).get(lines.size())));
                lines.add(new LocalText(line, translations));
            }
            questions.add(new Question(lines.get(0), lines.subList(1, lines.size())));
        }
        return questions;
    }

    static Form write(List<Question> questions) {
        Form form = new Form().set(FIELD, text(questions, LocalText::main));
        for (Language language : Language.values()) {
            if (questions.stream()
                    .anyMatch(question -> question.text().translations().containsKey(language))) {
                form.set(FIELD + "." + language.code(), text(questions, line -> line.in(language)));
            }
        }
        return form;
    }

    private static String text(List<Question> questions, Function<LocalText, String> words) {
        return questions.stream()
                .map(question -> Stream.concat(Stream.of(question.text()), question.answers().stream())
                        .map(words)
                        .collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
    }

    private static List<List<String>> blocks(String text) {
        return Arrays.stream(text.split("\\n\\s*\\n"))
                .filter(block -> !block.isBlank())
                .map(block -> block.lines()
                        .map(line -> line.strip().replaceFirst("^[-*•] +", ""))
                        .toList())
                .toList();
    }

    private static List<Integer> shape(List<List<String>> blocks) {
        return blocks.stream().map(List::size).toList();
    }
}
