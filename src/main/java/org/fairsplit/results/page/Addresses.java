package org.fairsplit.results.page;

import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.State;

/** Where the pages of a result are: in public once it is published, and until then with the staff's pages. */
public record Addresses(Election election) {
    public boolean preview() {
        return election.state() != State.PUBLISHED;
    }

    /** All budgets, or for staff the page that lists them. */
    public String overview() {
        return (preview() ? election.staffPath() : election.path()) + "/results";
    }

    public String budget(Budget budget) {
        return page("/" + budget.id());
    }

    public String details(Budget budget) {
        return page("/" + budget.id() + "/details");
    }

    public String story(Project project) {
        return page("/" + project.budgetId() + "/projects/" + project.number());
    }

    private String page(String path) {
        return overview() + path + (preview() ? "/preview" : "");
    }
}
