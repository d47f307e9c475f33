package org.fairsplit.voters.matching;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fairsplit.tally.Message;

/** Says what a list would bring onto a roll twice: an error where that is certain, and otherwise a question. */
public final class Doubts {
    /** @deprecated Ask {@code RollLoader.Problem.question()}, which does not depend on the wording. */
    @Deprecated
    public static final String QUESTION = "Are they different people?";

    private static final int MOST_REMARKS = 5;

    private final boolean differentPeople;
    private final int mostProblems;
    private final TreeMap<Integer, Message> problems = new TreeMap<>();
    private final Set<Message> remarks = new LinkedHashSet<>();

    /** @param differentPeople the uploader's answer to every question */
    public Doubts(boolean differentPeople, int mostProblems) {
        this.differentPeople = differentPeople;
        this.mostProblems = mostProblems;
    }

    /** The problems of a matched list, by row. */
    public Map<Integer, Message> about(StagedList list) {
        list.forEachDoubt(this::consider);
        list.withSameFacts(mostProblems).forEach(twin -> ask(twin.line(), Message.of("doubt.sameFacts", twin.whom())));
        return problems;
    }

    /** Numbers that look alike and were taken for different people, because the names have nothing in common. */
    public List<Message> remarks() {
        return List.copyOf(remarks);
    }

    /** @param later is in the list */
    public void consider(Listed earlier, Listed later) {
        Identifiers person = later.identifiers();
        if (later.numbered() && person.reference().equals(earlier.identifiers().reference())) {
            problems.put(later.row(), Message.of("doubt.sameNumber", person.reference(), earlier.row()));
        } else if (later.voterId() != 0 && later.voterId() == earlier.voterId()) {
            problems.put(later.row(), Message.of("doubt.samePerson", earlier.row(), person.email()));
        } else if (!later.numbered() && !earlier.numbered() && later.sharesAddressWith(earlier)) {
            problems.put(later.row(), naming("doubt.sameAddress", person.email(), earlier));
        } else if (!earlier.mayBe(later)) {
            if (later.hasNumberLike(earlier) && remarks.size() < MOST_REMARKS) {
                remarks.add(naming("doubt.takenForAnother", person.describe(), earlier));
            }
        } else if (later.sharesAddressWith(earlier) && !later.hasNumberLike(earlier)) {
            ask(later.row(), naming("doubt.sharedAddress", person.email(), earlier));
        } else {
            ask(later.row(), naming("doubt.mayBe", person.describe(), earlier));
        }
        if (problems.size() > mostProblems) {
            problems.pollLastEntry();
        }
    }

    /** @deprecated Use {@link #about}. */
    @Deprecated
    public Map<Integer, String> byRow() {
        Map<Integer, String> english = new TreeMap<>();
        problems.forEach((row, problem) -> english.put(row, problem.english()));
        return english;
    }

    /** @deprecated Use {@link #remarks}. */
    @Deprecated
    public List<String> notes() {
        return remarks.stream().map(Message::english).toList();
    }

    /** @deprecated Use {@link #about}. */
    @Deprecated
    public void considerSameFacts(int row, String whom) {
        ask(row, Message.of("doubt.sameFacts", whom));
    }

    private void ask(int row, Message doubt) {
        if (!differentPeople) {
            problems.putIfAbsent(row, Message.of("doubt.question", doubt));
        }
    }

    private static Message naming(String key, String subject, Listed other) {
        return Message.of(key, subject, other.identifiers().describe(), other.row());
    }
}
