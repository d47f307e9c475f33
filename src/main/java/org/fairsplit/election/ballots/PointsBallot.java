package org.fairsplit.election.ballots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.fairsplit.election.Budget;
import org.fairsplit.formats.VoteType;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Message;

/** Points shared among projects, a mark for each. A voter need not give them all. */
final class PointsBallot extends BallotKind {
    private final BallotFormat format;

    PointsBallot(Budget budget) {
        super(budget);
        this.format = budget.terms().format();
    }

    @Override
    public boolean repeats() {
        return true;
    }

    @Override
    public boolean metered() {
        return true;
    }

    @Override
    public boolean countsOnlyOrder() {
        return !budget.rule().addsPoints();
    }

    @Override
    public int fewestProjects() {
        return Math.min(1, budget.standing().size());
    }

    @Override
    public int allowedProjects() {
        return Math.min(MOST_PROJECTS, format.maxPoints());
    }

    @Override
    public long capacity() {
        return format.maxPoints();
    }

    @Override
    public int mostMarksEach() {
        return format.maxPointsEach() == 0 ? format.maxPoints() : format.maxPointsEach();
    }

    /** Equal points tie. */
    @Override
    public List<List<Integer>> tiers(List<Integer> stored) {
        Map<Integer, List<Integer>> byPoints = new TreeMap<>(Comparator.reverseOrder());
        counts(stored)
                .forEach((number, points) -> byPoints.computeIfAbsent(points, unused -> new ArrayList<>())
                        .add(number));
        return List.copyOf(byPoints.values());
    }

    @Override
    public Optional<VoteType> voteType() {
        return Optional.of(VoteType.CUMULATIVE);
    }

    @Override
    public Map<String, String> publishedLimits(Denomination money) {
        return Map.of("max_sum_points", Long.toString(capacity()), "max_points", Integer.toString(mostMarksEach()));
    }

    @Override
    public Message eachHas() {
        return Message.of(
                limitsEach() ? "ballotKind.eachHasLimitedPoints" : "ballotKind.eachHasPoints",
                capacity(),
                mostMarksEach());
    }

    @Override
    public Message misfit(List<Integer> marks) {
        return limitsEach()
                ? Message.of(
                        "ballotKind.tooManyLimitedPoints",
                        marks.size(),
                        Collections.max(counts(marks).values()),
                        capacity(),
                        mostMarksEach())
                : Message.of("ballotKind.tooManyPoints", marks.size(), capacity());
    }

    @Override
    List<String> wordings() {
        return List.of("points");
    }

    @Override
    public String instruction(Texts texts, Denomination money) {
        return texts.get("ballot.share", capacity()) + limitEach(texts);
    }

    @Override
    public String paperInstruction(Texts texts, Denomination money) {
        return instruction(texts, money) + " " + texts.get("ballot.paperPoints");
    }

    @Override
    public String full(Texts texts, Denomination money) {
        return tooMuch(texts, money);
    }

    @Override
    public String tooMuch(Texts texts, Denomination money) {
        return texts.get("ballot.onlyPoints", capacity());
    }

    @Override
    public String fullEach(Texts texts, Denomination money) {
        return texts.get("ballot.onlyEach", mostMarksEach());
    }

    @Override
    public List<Integer> madeUp(List<Integer> liked, Random random) {
        List<Integer> marks = new ArrayList<>();
        for (int number : liked.subList(0, Math.min(liked.size(), allowedProjects()))) {
            int left = format.maxPoints() - marks.size();
            marks.addAll(Collections.nCopies(
                    Math.min(mostMarksEach(), left - random.nextInt(Math.max(1, 2 * left / 3))), number));
        }
        return marks;
    }

    private boolean limitsEach() {
        return mostMarksEach() < capacity();
    }

    private String limitEach(Texts texts) {
        return limitsEach() ? " " + texts.get("ballot.each", mostMarksEach()) : "";
    }
}
