package org.fairsplit.formats;

import java.util.Arrays;

/** Holds a file's projects to the limits. Unlike its other rows, they stay in memory. */
final class ProjectQuota {
    private int projects;
    private long characters;

    void addProject(String... texts) {
        if (++projects > Limits.PROJECTS) {
            throw Limits.exceeded("The file", Limits.PROJECTS, "projects", "Split the vote into several budgets.");
        }
        addTexts(texts);
    }

    void addTexts(String... texts) {
        characters += Arrays.stream(texts).mapToInt(String::length).sum();
        if (characters > Limits.PROJECT_CHARACTERS) {
            throw Limits.exceeded(
                    "The list of projects", Limits.PROJECT_CHARACTERS, "characters", "Shorten its texts.");
        }
    }
}
