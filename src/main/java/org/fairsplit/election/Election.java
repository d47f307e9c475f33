package org.fairsplit.election;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Site;
import org.jspecify.annotations.Nullable;

/**
 * An election as it stood at one revision, with its budgets and projects.
 *
 * @param pastDeadline by the database's clock, when it was read
 * @param salt null once the box is sealed
 */
public record Election(
        long id,
        String slug,
        Kind kind,
        State state,
        boolean pastDeadline,
        int revision,
        int version,
        Wording wording,
        Terms terms,
        Admission admission,
        @Nullable String logoId,
        boolean paperComplete,
        @Nullable Integer eraseAfterDays,
        @Nullable Instant erasedAt,
        @Nullable Long rehearsalOf,
        byte @Nullable [] salt,
        List<Budget> budgets)
        implements Site {

    public boolean accepting() {
        return state == State.OPEN && !pastDeadline;
    }

    /** The state that people are told: between the deadline and the seal, voting is already closed. */
    public State shownState() {
        return state == State.OPEN && pastDeadline ? State.CLOSED : state;
    }

    /** Whether voters can still be added. */
    public boolean beforeClose() {
        return state.beforeOpening() || accepting();
    }

    public boolean awaitsPaper() {
        return state == State.CLOSED && terms.takesPaper() && !paperComplete;
    }

    public Budget budget(long budgetId) {
        return budgets.stream()
                .filter(budget -> budget.id() == budgetId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public Project project(int number) {
        return projects().stream()
                .filter(project -> project.number() == number)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public List<Project> projects() {
        return budgets.stream().flatMap(budget -> budget.projects().stream()).toList();
    }

    /** The budgets for everyone, and those of that district. */
    public List<Budget> budgetsFor(String district) {
        return budgets.stream()
                .filter(budget ->
                        budget.forEveryone() || budget.terms().district().equals(district))
                .toList();
    }

    public List<String> districts() {
        return budgets.stream()
                .map(budget -> budget.terms().district())
                .filter(district -> !district.isEmpty())
                .distinct()
                .toList();
    }

    /** The district that someone means, however they spell it. Empty if it could be either of two. */
    public Optional<String> district(String typed) {
        List<String> districts = districts();
        if (districts.contains(typed)) {
            return Optional.of(typed);
        }
        List<String> alike = districts.stream()
                .filter(district -> Folding.same(district, typed))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public ProjectLabels labels() {
        return ProjectLabels.of(this);
    }

    public boolean hasPictures() {
        return budgets.stream()
                .flatMap(budget -> budget.projects().stream())
                .anyMatch(project -> project.pictureId() != null);
    }

    public boolean severalBudgets() {
        return budgets.size() > 1;
    }

    @Override
    public boolean recount() {
        return kind == Kind.RECOUNT;
    }

    public Denomination denomination() {
        return terms.denomination();
    }

    public ZoneId zone() {
        return terms.timeZone();
    }

    public String staffPath() {
        return "/staff/elections/" + id;
    }

    @Override
    public String path() {
        return "/e/" + slug;
    }

    @Override
    public LocalText title() {
        return wording.title();
    }

    @Override
    public String organiser() {
        return wording.organiser();
    }

    @Override
    public String colour() {
        return wording.colour();
    }

    @Override
    public Language language() {
        return wording.language();
    }

    @Override
    public boolean rehearsal() {
        return kind == Kind.REHEARSAL;
    }
}
