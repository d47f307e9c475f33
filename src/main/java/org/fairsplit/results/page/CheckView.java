package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.results.Download;
import org.fairsplit.results.StoredResult;
import org.fairsplit.voting.SealedBox;

/**
 * What lets a visitor check a result: the totals, the files and the commands.
 *
 * @param verifyCommand word by word, like the other, so that a line never breaks inside an option
 * @param paperDifference empty unless the paper ballots and the people checked in differ in number
 */
public record CheckView(
        StoredResult stored,
        List<Labelled> totals,
        String paperDifference,
        List<Labelled> files,
        List<String> verifyCommand,
        List<String> tallyCommand) {
    static CheckView of(
            Election election,
            Budget budget,
            StoredResult stored,
            SealedBox.Totals box,
            List<Download> downloads,
            ResultWording words) {
        List<Labelled> totals = new ArrayList<>();
        BiConsumer<String, Long> add = (key, count) -> totals.add(
                new Labelled(words.get("result." + key), words.texts().number(count)));
        if (election.terms().takesPaper()) {
            add.accept("online", box.online());
            add.accept("paper", box.paper());
        }
        add.accept(
                "counted",
                stored.blankBallots()
                        + (stored.outcome() == null ? 0 : stored.outcome().ballots()));
        if (stored.blankBallots() > 0) {
            add.accept("blank", stored.blankBallots());
        }
        Map<String, String> savedAs = downloads.stream().collect(Collectors.toMap(Download::name, Download::savedAs));
        String ballots = Objects.requireNonNull(savedAs.get(stored.ballotsFile()));
        return new CheckView(
                stored,
                totals,
                box.paper() == box.checkedIn() ? "" : words.get("result.checkedIn", box.checkedIn()),
                links(election, budget, downloads, words),
                List.of("fairsplit", "verify", ballots, Objects.requireNonNull(savedAs.get("result.json"))),
                List.of(
                        "fairsplit",
                        "tally",
                        ballots,
                        "--rule",
                        budget.terms().rule(),
                        "--funding",
                        budget.terms().funding().id()));
    }

    public String ballotsAddress() {
        return address(stored.ballotsFile());
    }

    public String resultAddress() {
        return address("result.json");
    }

    /** Empty unless a draw has been held. */
    public String drawAddress() {
        return address("draw.json");
    }

    private String address(String name) {
        return files.stream()
                .map(Labelled::value)
                .filter(address -> address.endsWith("/" + name))
                .findFirst()
                .orElse("");
    }

    /** Until the result is public, its files have addresses for staff. */
    static List<Labelled> links(Election election, Budget budget, List<Download> downloads, ResultWording words) {
        return downloads.stream()
                .map(file -> new Labelled(
                        words.get("check.file." + (file.name().startsWith("ballots.") ? "ballots" : file.name())),
                        election.state() == State.PUBLISHED
                                ? file.path()
                                : election.staffPath() + "/results/" + budget.id() + "/files/" + file.name()))
                .toList();
    }
}
