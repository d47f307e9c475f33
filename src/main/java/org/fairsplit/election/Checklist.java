package org.fairsplit.election;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;

/** What has to be in place before an election opens. */
@ApplicationScoped
public class Checklist {
    /**
     * @param text what is in place, or what is missing
     * @param path the staff page that mends it
     */
    public record Item(Status status, String text, String path) {
        public static Item of(boolean done, String whenDone, String whenMissing, String path) {
            return new Item(done ? Status.DONE : Status.MISSING, done ? whenDone : whenMissing, path);
        }

        public boolean missing() {
            return status == Status.MISSING;
        }
    }

    public enum Status {
        DONE,
        MISSING,
        /** Worth a look, but no bar to opening. */
        ADVICE
    }

    /** Other features add their own items. */
    public interface Contributor {
        List<Item> items(Election election);
    }

    @Inject
    @All
    List<Contributor> contributors;

    public List<Item> of(Election election) {
        List<Item> items = ofBallots(election);
        items.addAll(OutdatedTranslations.of(election));
        contributors.forEach(contributor -> items.addAll(contributor.items(election)));
        return items;
    }

    /** What can still be mended while voting is open. */
    public List<Item> whileOpen(Election election) {
        return election.accepting() ? OutdatedTranslations.of(election) : List.of();
    }

    void requireReady(Election election) {
        require(of(election), "checklist.notReady");
    }

    /** A scheduled election opens by itself, so no change may leave it unable to. */
    void requireStillReady(Election election) {
        if (election.state() == State.SCHEDULED) {
            require(of(election), "checklist.staysReady");
        }
    }

    private static void require(List<Item> items, String introductionKey) {
        List<Message> missing = items.stream()
                .filter(Item::missing)
                .map(item -> Message.verbatim(item.text()))
                .toList();
        if (!missing.isEmpty()) {
            throw new Refusal(409, Message.of(introductionKey).then(Message.joined(missing)));
        }
    }

    private static List<Item> ofBallots(Election election) {
        List<Item> items = new ArrayList<>();
        items.add(Item.of(
                !election.pastDeadline(),
                Words.say("checklist.timesSet"),
                Words.say("checklist.deadlinePassed"),
                election.staffPath() + "/settings"));
        if (election.denomination().currency().isEmpty()
                && (!election.budgets().stream().allMatch(Budget::draw)
                        || election.projects().stream().anyMatch(Project::hasCost))) {
            items.add(new Item(Status.MISSING, Words.say("checklist.currency"), election.staffPath() + "/settings"));
        }
        for (String name : election.labels().sharedNames()) {
            items.add(new Item(
                    Status.ADVICE, Words.say("checklist.sharedName", name), election.staffPath() + "/budgets"));
        }
        for (String district : election.districts()) {
            election.districts().stream()
                    .takeWhile(earlier -> !earlier.equals(district))
                    .filter(earlier -> Folding.same(earlier, district))
                    .forEach(earlier -> items.add(new Item(
                            Status.ADVICE,
                            Words.say("checklist.alikeDistricts", earlier, district),
                            election.staffPath() + "/budgets")));
        }
        election.budgets().forEach(budget -> items.addAll(ofBudget(election, budget)));
        return items;
    }

    /** A sentence names the budget only if there are several. */
    private static List<Item> ofBudget(Election election, Budget budget) {
        List<Item> items = new ArrayList<>();
        String path = election.staffPath() + "/budgets/" + budget.id();
        boolean named = election.severalBudgets();
        String name = budget.name().main();
        BudgetTerms terms = budget.terms();
        int projects = budget.projects().size();
        items.add(Item.of(
                projects > 0 && (budget.ballot().metered() || projects >= terms.minRanks()),
                Words.say("checklist.projects", named, name, projects),
                Words.say(
                        projects == 0 ? "checklist.noProjects" : "checklist.tooFewProjects",
                        named,
                        name,
                        terms.minRanks()),
                path));
        if (terms.funding() != Funding.OPEN && !budget.projects().stream().allMatch(Project::hasCost)) {
            items.add(new Item(Status.MISSING, Words.say("checklist.noCost", named, name), path));
        }
        BiConsumer<Object, String> object = (why, page) ->
                items.add(new Item(Status.MISSING, Words.say("checklist.objection", named, name, why), page));
        budget.ballot().objection().ifPresent(why -> object.accept(why, path));
        if (projects > 0) {
            budget.rule()
                    .objectionMessage(projects, budget.fewestRanks(), budget.mostRanks())
                    .ifPresent(why -> object.accept(why, path + "/settings"));
        }
        budget.conditions().contradictions().forEach(why -> object.accept(why, path));
        long amount = Objects.requireNonNullElse(terms.amount(), Long.MAX_VALUE);
        List<Message> tooDear = budget.projects().stream()
                .filter(project -> Objects.requireNonNullElse(
                                terms.funding() == Funding.WHOLE
                                        ? project.cost()
                                        : budget.conditions().minimumOf(project),
                                0L)
                        > amount)
                .map(project -> Message.of("checklist.quoted", project.name().main()))
                .toList();
        if (!tooDear.isEmpty()) {
            items.add(new Item(Status.ADVICE, Words.say("checklist.tooSmall", named, name, tooDear), path));
        }
        return items;
    }
}
