package org.fairsplit.imports;

import org.fairsplit.election.Election;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.web.Refusal;

/** What a spreadsheet is a list of, and where its pages are. A budget's id is ignored for the roll. */
public enum Subject {
    PROJECTS("Load projects", "budgets"),
    VOTERS("Load people onto the roll", "voters"),
    PAPER("Upload paper ballots", "paper");

    private final String title;
    private final String tab;

    Subject(String title, String tab) {
        this.title = title;
        this.tab = tab;
    }

    public String title() {
        return title;
    }

    public String tab() {
        return tab;
    }

    public boolean paper() {
        return this == PAPER;
    }

    String startPath(Election election, long budgetId) {
        if (this == PROJECTS && budgetId == 0) {
            return election.staffPath() + "/import";
        }
        return election.staffPath() + "/" + tab + (this == VOTERS ? "" : "/" + budgetId) + "/import";
    }

    /** The page that shows what was imported. */
    String homePath(Election election, long budgetId) {
        return election.staffPath() + "/" + tab + (this == PROJECTS && budgetId != 0 ? "/" + budgetId : "");
    }

    void requirePossible(Election election) {
        if (this == PROJECTS && !election.state().beforeOpening()) {
            throw Refusal.conflict("Voting has opened, so the list of projects can no longer change.");
        }
        if (this == VOTERS && !election.beforeClose()) {
            throw Refusal.conflict("Voting is over, so the voters can no longer change.");
        }
        if (this == PAPER && !PaperBatches.enterable(election)) {
            throw Refusal.conflict(
                    "Paper ballots can be entered from the opening until all paper is declared entered, in an election that takes them.");
        }
    }
}
