package org.fairsplit.formats.ballots;

import java.util.Arrays;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.OverLimit;

/** Enforces the limits on the number and the texts of projects, which stay in memory while ballots are streamed. */
public final class ProjectQuota {
    private int projects;
    private long characters;

    public void addProject(String... texts) {
        if (++projects > Limits.PROJECTS) {
            throw OverLimit.exceeded("The file", Limits.PROJECTS, "projects", "Split the vote into several budgets.");
        }
        addTexts(texts);
    }

    public void addTexts(String... texts) {
        characters += Arrays.stream(texts).mapToInt(String::length).sum();
        if (characters > Limits.PROJECT_CHARACTERS) {
            throw OverLimit.exceeded(
                    "The list of projects", Limits.PROJECT_CHARACTERS, "characters", "Shorten its texts.");
        }
    }
}
