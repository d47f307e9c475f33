package org.fairsplit.formats.ballots;

import java.util.Arrays;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.tally.Message;

/** Enforces the limits on the number and the texts of projects, which stay in memory while ballots are streamed. */
public final class ProjectQuota {
    private int projects;
    private long characters;

    public void addProject(String... texts) {
        if (++projects > Limits.PROJECTS) {
            throw new FormatException(Message.of("fileLimit.projects", Limits.PROJECTS));
        }
        addTexts(texts);
    }

    public void addTexts(String... texts) {
        characters += Arrays.stream(texts).mapToInt(String::length).sum();
        if (characters > Limits.PROJECT_CHARACTERS) {
            throw new FormatException(Message.of("fileLimit.projectTexts", Limits.PROJECT_CHARACTERS));
        }
    }
}
