package org.fairsplit.imports;

import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.web.Refusal;

/** What a spreadsheet is a list of, and where its pages are. A budget's id is ignored for the roll. */
public enum Subject {
    PROJECTS("budgets"),
    VOTERS("voters"),
    PAPER("paper");

    private final String tab;

    Subject(String tab) {
        this.tab = tab;
    }

    public String title() {
        return Words.say("importStart.title", this);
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
            throw Refusal.because("importStart.projectsFixed");
        }
        if (this == VOTERS && !election.beforeClose()) {
            throw Refusal.because("importStart.votersFixed");
        }
        if (this == PAPER && !PaperBatches.enterable(election)) {
            throw Refusal.because("paper.notEnterable");
        }
    }
}
