package org.fairsplit.election;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Words;

/** Finds the texts that changed after they were translated. */
final class OutdatedTranslations {
    private static final int MOST_LISTED = 10;

    private OutdatedTranslations() {}

    static List<Checklist.Item> of(Election election) {
        String path = election.staffPath();
        List<Checklist.Item> items = new ArrayList<>();
        flag(items, path + "/settings", election.title(), election.wording().description());
        for (Budget budget : election.budgets()) {
            flag(items, path + "/budgets/" + budget.id() + "/settings", budget.name());
            for (Project project : budget.standing()) {
                ProjectWording words = project.wording();
                flag(
                        items,
                        path + "/projects/" + project.number(),
                        words.name(),
                        words.description(),
                        words.category(),
                        words.place(),
                        words.pictureAlt());
            }
        }
        return items.stream().limit(MOST_LISTED).toList();
    }

    /** The first of the texts is the name. */
    private static void flag(List<Checklist.Item> items, String path, LocalText... texts) {
        List<String> languages = Arrays.stream(texts)
                .flatMap(text -> text.outdated().stream())
                .distinct()
                .sorted()
                .map(Language::ownName)
                .toList();
        if (!languages.isEmpty()) {
            items.add(new Checklist.Item(
                    Checklist.Status.ADVICE, Words.say("checklist.outdated", texts[0].main(), languages), path));
        }
    }
}
