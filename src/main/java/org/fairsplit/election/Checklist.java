package org.fairsplit.election;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Funding;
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
        require(of(election), "The election is not ready. ");
    }

    /** A scheduled election opens by itself, so no change may leave it unable to. */
    void requireStillReady(Election election) {
        if (election.state() == State.SCHEDULED) {
            require(
                    of(election),
                    "The election is scheduled, and this change would keep it from opening. Take it back to draft first. ");
        }
    }

    private static void require(List<Item> items, String introduction) {
        String missing = items.stream().filter(Item::missing).map(Item::text).collect(Collectors.joining(" "));
        if (!missing.isEmpty()) {
            throw Refusal.conflict(introduction + missing);
        }
    }

    private static List<Item> ofBallots(Election election) {
        List<Item> items = new ArrayList<>();
        items.add(Item.of(
                !election.pastDeadline(),
                "The opening and closing times are set.",
                "The closing time has passed: set a later one.",
                election.staffPath() + "/settings"));
        if (election.denomination().currency().isEmpty()
                && (!election.budgets().stream().allMatch(Budget::draw)
                        || election.projects().stream().anyMatch(Project::hasCost))) {
            items.add(
                    new Item(Status.MISSING, "Choose a currency for the amounts.", election.staffPath() + "/settings"));
        }
        for (String name : election.labels().sharedNames()) {
            items.add(new Item(
                    Status.ADVICE,
                    "Several projects on one ballot are called “" + name
                            + "”. Voters see the place or the number beside the name; better names would help them.",
                    election.staffPath() + "/budgets"));
        }
        for (String district : election.districts()) {
            election.districts().stream()
                    .takeWhile(earlier -> !earlier.equals(district))
                    .filter(earlier -> Folding.same(earlier, district))
                    .forEach(earlier -> items.add(new Item(
                            Status.ADVICE,
                            "“" + earlier + "” and “" + district
                                    + "” count as two districts. If they are one, spell both budgets’ districts alike.",
                            election.staffPath() + "/budgets")));
        }
        for (Budget budget : election.budgets()) {
            String path = election.staffPath() + "/budgets/" + budget.id();
            String name = election.severalBudgets() ? "“" + budget.name().main() + "”" : "The budget";
            BudgetTerms terms = budget.terms();
            int projects = budget.projects().size();
            items.add(Item.of(
                    projects > 0 && (budget.ballot().metered() || projects >= terms.minRanks()),
                    name + " has " + projects + (projects == 1 ? " project." : " projects."),
                    projects == 0
                            ? name + " has no projects yet."
                            : name + " has fewer projects than the " + terms.minRanks() + " that a voter must choose.",
                    path));
            if (terms.funding() != Funding.OPEN && !budget.projects().stream().allMatch(Project::hasCost)) {
                items.add(new Item(Status.MISSING, name + " has a project without a cost.", path));
            }
            String which = election.severalBudgets() ? name + ": " : "";
            budget.ballot().objection().ifPresent(why -> items.add(new Item(Status.MISSING, which + why, path)));
            if (projects > 0) {
                budget.rule()
                        .objection(projects, budget.fewestRanks(), budget.mostRanks())
                        .ifPresent(why -> items.add(new Item(Status.MISSING, which + why, path + "/settings")));
            }
            for (String contradiction : budget.conditions().contradictions()) {
                items.add(new Item(Status.MISSING, which + contradiction, path));
            }
            long amount = Objects.requireNonNullElse(terms.amount(), Long.MAX_VALUE);
            String tooDear = budget.projects().stream()
                    .filter(project -> Objects.requireNonNullElse(
                                    terms.funding() == Funding.WHOLE
                                            ? project.cost()
                                            : budget.conditions().minimumOf(project),
                                    0L)
                            > amount)
                    .map(project -> "“" + project.name().main() + "”")
                    .collect(Collectors.joining(", "));
            if (!tooDear.isEmpty()) {
                items.add(new Item(Status.ADVICE, name + " is too small for " + tooDear + ", which cannot win.", path));
            }
        }
        return items;
    }
}
