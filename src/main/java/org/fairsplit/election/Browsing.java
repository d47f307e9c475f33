package org.fairsplit.election;

import java.util.List;
import org.fairsplit.language.Language;

/**
 * The public list of projects, narrowed by a search and a district.
 *
 * @param district one of the election's, {@link #EVERYONE} for the budgets without a district, or empty for all
 * @param budgets with only the projects that match; those without any are left out
 */
public record Browsing(Search search, String district, List<ProjectLabels.Category> categories, List<Budget> budgets) {
    private static final String EVERYONE = "*";

    static Browsing of(Election election, Search search, String typedDistrict, Language language) {
        String district = election.district(typedDistrict).orElse(typedDistrict);
        return new Browsing(
                search,
                district,
                election.labels().categories(election.projects(), language),
                election.budgets().stream()
                        .filter(budget -> district.isEmpty()
                                || district.equals(
                                        budget.forEveryone()
                                                ? EVERYONE
                                                : budget.terms().district()))
                        .map(budget -> new Budget(
                                budget.id(),
                                budget.version(),
                                budget.name(),
                                budget.terms(),
                                budget.projects().stream()
                                        .filter(project -> search.matches(election, project, language))
                                        .toList()))
                        .filter(budget -> !budget.projects().isEmpty())
                        .toList());
    }

    public boolean narrowed() {
        return search.active() || !district.isEmpty();
    }

    public int count() {
        return budgets.stream().mapToInt(budget -> budget.projects().size()).sum();
    }

    public long withCoordinates() {
        return budgets.stream()
                .flatMap(budget -> budget.projects().stream())
                .filter(project -> project.coordinates() != null)
                .count();
    }
}
