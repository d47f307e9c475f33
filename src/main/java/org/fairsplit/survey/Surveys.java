package org.fairsplit.survey;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.language.LocalText;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Keeps an election's questions and counts their answers. */
@ApplicationScoped
public class Surveys {
    /** A smaller total could point at a person, so it is never shown. */
    public static final int SMALLEST_SHOWN = 5;

    private static final int MOST_QUESTIONS = 10;
    private static final int MOST_ANSWERS = 30;
    private static final int LONGEST = 200;

    /** @param chosen null if it is hidden */
    public record Total(LocalText answer, @Nullable Long chosen) {}

    public record Totals(LocalText question, List<Total> answers) {
        /** For a bar, in hundredths of the largest total. */
        public long width(Total total) {
            long largest = answers.stream()
                    .mapToLong(other -> requireNonNullElse(other.chosen(), 1L))
                    .max()
                    .orElse(1);
            return 100 * requireNonNullElse(total.chosen(), 0L) / largest;
        }
    }

    private record Row(int question, LocalText questionText, LocalText answer, long chosen) {}

    @Inject
    Elections elections;

    @Inject
    ServerSecret secret;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public List<Question> questions(long electionId) {
        return byQuestion(electionId).stream()
                .map(rows -> new Question(
                        rows.get(0).questionText(),
                        rows.stream().map(Row::answer).toList()))
                .toList();
    }

    /** Replaces the questions, until voting opens. */
    @Transactional
    public void change(Staff actor, long electionId, List<Question> questions, Validation validation) {
        if (!elections.holdAloneUntilClose(electionId).state().beforeOpening()) {
            throw Refusal.because("survey.frozen");
        }
        if (questions.size() > MOST_QUESTIONS) {
            validation.reject("questions", "survey.tooMany", MOST_QUESTIONS);
        }
        for (Question question : questions) {
            if (question.answers().size() < 2 || question.answers().size() > MOST_ANSWERS) {
                validation.reject("questions", "survey.answers", question.text().main(), MOST_ANSWERS);
            }
            Stream.concat(Stream.of(question.text()), question.answers().stream())
                    .flatMap(text -> Stream.concat(Stream.of(text.main()), text.translations().values().stream()))
                    .forEach(text -> validation.required("questions", text, LONGEST, "survey.empty"));
        }
        validation.requireValid();
        save(electionId, questions);
        audit.record(
                electionId, actor.email(), "survey-changed", Message.of("auditPeople.questions", questions.size()));
    }

    /** Says that a voter has answered, and nothing else. It differs from the key of their ballot. */
    byte[] keyOf(Election election, long voterId) {
        return secret.hash("survey key", Objects.requireNonNull(election.salt(), "The box is sealed"), voterId);
    }

    boolean isTaken(long electionId, byte[] voterKey) {
        return sql.exists("select from survey_taken where election_id = ? and voter_key = ?", electionId, voterKey);
    }

    /**
     * Counts a voter's answers once. False if voting has closed.
     *
     * @param positions for each question, that of the chosen answer, or -1
     */
    @Transactional
    boolean answer(long electionId, byte[] voterKey, int[] positions) {
        if (!elections.holdUntilClose(electionId).accepting()) {
            return false;
        }
        if (sql.update(
                        "insert into survey_taken (election_id, voter_key) values (?, ?) on conflict do nothing",
                        electionId,
                        voterKey)
                == 1) {
            // One question after another, so that two voters take their locks in the same order.
            for (int question = 0; question < positions.length; question++) {
                sql.update(
                        "update survey_answer set chosen = chosen + 1 where election_id = ? and question = ? and position = ?",
                        electionId,
                        question,
                        positions[question]);
            }
        }
        return true;
    }

    public boolean hasTotals(Election election) {
        return election.state().sealed()
                && sql.exists("select from survey_answer where election_id = ?", election.id());
    }

    /** Only after the close. How many answered is not given, so a hidden total cannot be found by subtraction. */
    public List<Totals> totals(Election election) {
        if (!hasTotals(election)) {
            throw Refusal.notFound();
        }
        return byQuestion(election.id()).stream()
                .map(rows -> new Totals(
                        rows.get(0).questionText(),
                        rows.stream()
                                .map(row ->
                                        new Total(row.answer(), row.chosen() < SMALLEST_SHOWN ? null : row.chosen()))
                                .toList()))
                .toList();
    }

    /** The rows are written anew in sorted order: the last ones to be updated would show the last voter's answers. */
    void closing(@Observes ElectionEvent.Closing closing) {
        long id = closing.election().id();
        sql.update("delete from survey_taken where election_id = ?", id);
        sql.update("""
                with counted as (delete from survey_answer where election_id = ? returning *)
                insert into survey_answer (election_id, question, position, question_text, answer_text, chosen)
                select election_id, question, position, question_text, answer_text, chosen from counted order by question, position""", id);
    }

    void abandoned(@Observes ElectionEvent.Abandoned abandoned) {
        sql.update(
                "delete from survey_taken where election_id = ?",
                abandoned.election().id());
        save(abandoned.election().id(), questions(abandoned.election().id()));
    }

    void copy(@Observes ElectionEvent.Copied copied) {
        save(copied.copyId(), questions(copied.source().id()));
    }

    private void save(long electionId, List<Question> questions) {
        sql.update("delete from survey_answer where election_id = ?", electionId);
        for (int number = 0; number < questions.size(); number++) {
            Question question = questions.get(number);
            for (int position = 0; position < question.answers().size(); position++) {
                sql.update(
                        "insert into survey_answer (election_id, question, position, question_text, answer_text) values (?, ?, ?, ?::jsonb, ?::jsonb)",
                        electionId,
                        number,
                        position,
                        question.text(),
                        question.answers().get(position));
            }
        }
    }

    private Collection<List<Row>> byQuestion(long electionId) {
        return sql
                .all(
                        Row.class,
                        "select question, question_text, answer_text as answer, chosen from survey_answer where election_id = ? order by question, position",
                        electionId)
                .stream()
                .collect(Collectors.groupingBy(Row::question, TreeMap::new, Collectors.toList()))
                .values();
    }
}
