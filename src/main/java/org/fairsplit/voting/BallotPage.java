package org.fairsplit.voting;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.Search;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.language.Texts;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the ballot and its check page show.
 *
 * @param path where its form is sent
 * @param hasVoted a query, so it is run only when a page is drawn
 * @param owner marks the draft as this voter's; empty in an organiser's preview
 */
public record BallotPage(
        Election election,
        Budget budget,
        String path,
        String owner,
        Ranking ranking,
        Search search,
        Form form,
        boolean kiosk,
        BooleanSupplier hasVoted) {

    static String pathOf(Election election, long budgetId) {
        return election.path() + "/vote/" + budgetId;
    }

    public boolean preview() {
        return owner.isEmpty();
    }

    public boolean replaces() {
        return hasVoted.getAsBoolean();
    }

    /** In the voter's order, which on a points ballot is that of the points. */
    public List<Project> ranked() {
        return ranking.projects(budget).stream()
                .distinct()
                .sorted(Comparator.comparingInt(project -> -ranking.marksOn(project.number())))
                .toList();
    }

    /** A project's place, or its points. */
    public int figure(Project project) {
        return budget.ballot().figure(ranking.withoutWithdrawn(budget).numbers(), project.number());
    }

    public long used() {
        return budget.ballot().used(ranking.withoutWithdrawn(budget).numbers());
    }

    /** Such as "Your list: 2 of 5". */
    public String fill(Texts texts) {
        return fill(budget.ballot().amount(used(), texts, election.denomination()), texts);
    }

    public String fill(String used, Texts texts) {
        BallotKind kind = budget.ballot();
        return texts.get(kind.key("ballot.count"), used, kind.amount(kind.capacity(), texts, election.denomination()));
    }

    /** The page after one of its buttons: add:7, less:7, remove:7, up:7 or down:7. */
    BallotPage after(String button, Texts texts) {
        int number = Ranking.numberOrZero(button.substring(button.indexOf(':') + 1));
        Ranking standing = ranking.withoutWithdrawn(budget);
        Ranking next = switch (button.split(":", 2)[0]) {
            case "add" ->
                standing.with(number, budget.ballot().repeats() ? standing.marksOn(number) + 1 : 1)
                        .withoutWithdrawn(budget);
            case "less" -> standing.with(number, Math.max(0, standing.marksOn(number) - 1));
            case "remove", "drop" -> standing.with(number, 0);
            case "up" -> standing.moved(number, -1);
            case "down" -> standing.moved(number, 1);
            default -> standing;
        };
        if (next.size() > standing.size() && next.tooLong(budget)) {
            String name = election.labels().name(election.project(number)).in(texts.language());
            form.reject(
                    "list",
                    texts.get(budget.ballot().key("ballot.notAdded"), name) + " "
                            + budget.ballot().brokenLimit(next.numbers(), true, texts, election.denomination()));
            next = standing;
        }
        return new BallotPage(election, budget, path, owner, next, search, form, kiosk, hasVoted);
    }

    /** Whether the ranking can be cast. If not, the form says why. */
    boolean check(Texts texts) {
        if (ranking.tooShort(budget)) {
            form.reject("list", texts.get(budget.ballot().key("ballot.tooFew"), budget.fewestRanks()));
        } else if (ranking.tooLong(budget)) {
            BallotKind kind = budget.ballot();
            List<Integer> marks = ranking.withoutWithdrawn(budget).numbers();
            String which = ranked().stream()
                    .filter(project -> kind.used(marks) <= kind.capacity()
                            && ranking.marksOn(project.number()) > kind.mostMarksEach())
                    .map(project -> texts.get(
                                    "ballot.notYet",
                                    election.labels().name(project).in(texts.language())) + " ")
                    .findFirst()
                    .orElse("");
            form.reject("list", which + kind.brokenLimit(marks, false, texts, election.denomination()));
        }
        return !form.failed();
    }

    /** The ranking of a posted form. One that names an unknown project, or one twice, is kept as far as it can be. */
    static Ranking read(Form form, Budget budget, Texts texts) {
        String text = budget.ballot().repeats()
                ? typedPoints(form, budget, texts).orElse(form.value("ranking"))
                : form.value("ranking");
        return Ranking.parse(text, budget).orElseGet(() -> {
            form.reject("list", texts.get("ballot.unreadable"));
            return Ranking.salvage(text, budget);
        });
    }

    /** What was typed for a project and could not go on the list, so that its field shows it again. */
    @Nullable
    String refusedPoints(Project project) {
        int points = pointsIn(form, project);
        return points < 0 || points > BallotFormat.MOST_POINTS ? form.raw("points-" + project.number()) : null;
    }

    /** Negative for what is no whole number. */
    private static int pointsIn(Form form, Project project) {
        String field = "points-" + project.number();
        return form.value(field).isEmpty() ? 0 : requireNonNullElse(form.sentNumber(field), 0);
    }

    /** The ballot has a field for each project's points. The check page has none, and sends the whole list. */
    private static Optional<String> typedPoints(Form form, Budget budget, Texts texts) {
        List<Project> shown = budget.projects().stream()
                .filter(project -> form.has("points-" + project.number()))
                .toList();
        var runs = new StringJoiner("-");
        for (Project project : shown) {
            int points = pointsIn(form, project);
            if (points < 0) {
                form.reject("list", texts.get("ballot.notPoints", project.name().in(texts.language())));
            } else if (points > BallotFormat.MOST_POINTS) {
                form.reject(
                        "list", texts.get("ballot.onlyPoints", budget.ballot().capacity()));
            } else if (points > 0) {
                runs.add(project.number() + "x" + points);
            }
        }
        return shown.isEmpty() ? Optional.empty() : Optional.of(runs.toString());
    }
}
