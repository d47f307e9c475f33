package org.fairsplit.election.ballots;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.formats.VoteType;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Message;

/**
 * One budget's ballot. What a voter fills in is a list of marks, each the number of a project. Every mark has a weight,
 * and the ballot holds marks up to its capacity: so many projects, so much money, or so many points.
 */
public abstract sealed class BallotKind permits RankingBallot, ApprovalBallot, PointsBallot {
    /** A list in progress has to fit in a cookie. */
    public static final int MOST_PROJECTS = 500;

    final Budget budget;

    BallotKind(Budget budget) {
        this.budget = budget;
    }

    public String id() {
        return budget.terms().format().ballot().id();
    }

    /** Whether the order of the marks is the voter's preference. */
    public boolean ordered() {
        return false;
    }

    /** Whether a project can have several marks. */
    public boolean repeats() {
        return false;
    }

    /** Whether a bar shows how full the ballot is. */
    public boolean metered() {
        return false;
    }

    /** Whether voters say how much more they like a project, and the rule does not use that. They are told so. */
    public boolean countsOnlyOrder() {
        return false;
    }

    public int fewestProjects() {
        return Math.min(budget.terms().minRanks(), budget.standing().size());
    }

    /** As it was set, whatever has been withdrawn since. */
    public int allowedProjects() {
        return budget.terms().maxRanks();
    }

    public int mostProjects() {
        return Math.min(allowedProjects(), budget.standing().size());
    }

    public long capacity() {
        return mostProjects();
    }

    public long weight(Project project) {
        return 1;
    }

    public int mostMarksEach() {
        return 1;
    }

    public long used(List<Integer> marks) {
        return marks.stream()
                .flatMap(number -> budget.project(number).stream())
                .mapToLong(this::weight)
                .sum();
    }

    /** Of marks on standing projects. */
    public boolean overfull(List<Integer> marks) {
        Map<Integer, Integer> counts = counts(marks);
        return used(marks) > capacity()
                || counts.size() > allowedProjects()
                || counts.values().stream().anyMatch(count -> count > mostMarksEach());
    }

    /** As it is stored. Where order means nothing it is sorted, because the order of tapping could identify a voter. */
    public List<Integer> stored(List<Integer> marks) {
        return marks.stream().sorted().toList();
    }

    /** What the count sees: projects in tiers, best first. */
    public abstract List<List<Integer>> tiers(List<Integer> stored);

    /** Pabulib's type for it. Empty to go by the ballots, which in a recount may have ties. */
    public abstract Optional<VoteType> voteType();

    /** Its limits, as Pabulib's META keys. */
    public Map<String, String> publishedLimits(Denomination money) {
        return Map.of();
    }

    /** What keeps the budget from opening with this ballot, for staff. */
    public Optional<String> objection() {
        return Optional.empty();
    }

    /** What a clerk's ballots may hold: "each ballot has …", to follow a place such as the budget's name. */
    public Message eachHas() {
        return Message.of("ballotKind.eachHasProjects", fewestProjects(), mostProjects());
    }

    /** Why these marks are no valid ballot: "it has …, and a ballot has …", to follow a place such as a line. */
    public Message misfit(List<Integer> marks) {
        return Message.of("ballotKind.wrongLength", marks.size(), fewestProjects(), mostProjects());
    }

    /** How a clerk types the ballots. */
    public Message typing() {
        return Message.of("ballotKind.typing", id());
    }

    /** That a clerk's word cannot be read, and what to type. */
    public Message unreadable(String word) {
        return Message.of("ballotKind.unreadable", id(), word);
    }

    /** @deprecated Use {@link #eachHas}, a whole sentence. */
    @Deprecated
    public String limits() {
        return part(eachHas(), "each ballot has (.*)\\.");
    }

    /** @deprecated Use {@link #misfit}, a whole sentence. */
    @Deprecated
    public String contents(List<Integer> marks) {
        return part(misfit(marks), "it has (.*), and a ballot has .*");
    }

    /** @deprecated Use {@link #typing} or {@link #unreadable}, which are whole sentences. */
    @Deprecated
    public String typingHint() {
        return part(unreadable(""), ".*Type (.*)\\.");
    }

    private static String part(Message sentence, String pattern) {
        return sentence.english().replaceFirst(pattern, "$1");
    }

    /** The key of a message in this kind's own words. Where it has none, that is the key itself. */
    public String key(String key) {
        return wordings().stream()
                .map(wording -> key + "." + wording)
                .filter(Texts::exists)
                .findFirst()
                .orElse(key);
    }

    /** The endings of its own messages' keys, the closest first. */
    abstract List<String> wordings();

    /** What a voter is to do. */
    public String instruction(Texts texts, Denomination money) {
        return fewestProjects() == mostProjects()
                ? texts.get(key("ballot.exactly"), mostProjects())
                : texts.get(key("ballot.between"), fewestProjects(), mostProjects());
    }

    /** The same on paper. */
    public String paperInstruction(Texts texts, Denomination money) {
        return texts.get(key("ballot.paperHow"), fewestProjects(), mostProjects());
    }

    /** A weight, as the voter reads it. */
    public String amount(long weight, Texts texts, Denomination money) {
        return texts.number(weight);
    }

    /** Why no more can be added. */
    public String full(Texts texts, Denomination money) {
        return texts.get(key("ballot.full"), mostProjects());
    }

    /** Why an overfull ballot cannot be cast. */
    public String tooMuch(Texts texts, Denomination money) {
        return texts.get(key("ballot.tooMany"), mostProjects());
    }

    /** Why one project can have no more marks. */
    public String fullEach(Texts texts, Denomination money) {
        return full(texts, money);
    }

    /** Why the list can hold no more projects, whatever room is left. */
    public String fullOfProjects(Texts texts) {
        return texts.get(key("ballot.full"), mostProjects());
    }

    /**
     * Names the one limit that overfull marks break.
     *
     * @param adding whether the last mark is being refused, and not the whole ballot
     */
    public String brokenLimit(List<Integer> marks, boolean adding, Texts texts, Denomination money) {
        if (used(marks) > capacity()) {
            return adding ? full(texts, money) : tooMuch(texts, money);
        }
        return counts(marks).size() > allowedProjects() ? fullOfProjects(texts) : fullEach(texts, money);
    }

    /** The figure that a marked project is shown with: its place, or its points. Zero if it has no mark. */
    public int figure(List<Integer> marks, int number) {
        return Collections.frequency(marks, number);
    }

    /** A valid ballot of someone who likes the projects in this order, for rehearsals. */
    public List<Integer> madeUp(List<Integer> liked, Random random) {
        int length = fewestProjects() + random.nextInt(Math.max(1, mostProjects() - fewestProjects() + 1));
        return List.copyOf(liked.subList(0, Math.min(length, liked.size())));
    }

    /** The number of marks on each project, in the order of their first marks. */
    public static Map<Integer, Integer> counts(List<Integer> marks) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        marks.forEach(number -> counts.merge(number, 1, Integer::sum));
        return counts;
    }
}
