package org.fairsplit.results.page;

import com.ibm.icu.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.language.Language;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Explanation;
import org.fairsplit.web.Form;

/** How a result serves a ranking that a visitor tries out. */
public record OwnRanking(String summary, List<Line> lines) {
    private static final int MOST_CHOICES = 10;

    /** The form's fields, one for each place. */
    static List<String> fields(Budget budget) {
        return IntStream.rangeClosed(1, Math.min(MOST_CHOICES, budget.mostRanks()))
                .mapToObj(place -> "choice" + place)
                .toList();
    }

    /** The projects by name, each with its number as the value. */
    static List<Labelled> options(Budget budget, Language language) {
        Collator alphabet = Collator.getInstance(language.locale());
        return budget.standing().stream()
                .map(project -> new Labelled(project.name().in(language), Integer.toString(project.number())))
                .sorted(Comparator.comparing(Labelled::label, alphabet))
                .toList();
    }

    static OwnRanking read(Form form, Budget budget, Facts facts) {
        ResultWording words = facts.words;
        List<Allocation> chosen = new ArrayList<>();
        for (String field : fields(budget)) {
            Optional<Allocation> choice = budget.standing().stream()
                    .filter(project -> form.value(field).equals(Integer.toString(project.number())))
                    .findFirst()
                    .flatMap(project -> facts.outcome.project(project.reference()));
            if (choice.isPresent() && !chosen.contains(choice.get())) {
                chosen.add(choice.get());
            } else if (!form.value(field).isEmpty()) {
                form.reject(field, words.get(choice.isPresent() ? "check.tryTwice" : "check.tryUnknown"));
            }
        }
        if (chosen.isEmpty()) {
            form.reject(fields(budget).get(0), words.get("check.tryMissing"));
        }
        form.requireValid();
        return new OwnRanking(
                summary(facts, chosen), chosen.stream().map(facts::line).toList());
    }

    private static String summary(Facts facts, List<Allocation> chosen) {
        ResultWording words = facts.words;
        Explanation explanation = facts.outcome.explanation();
        if (chosen.stream().noneMatch(Allocation::funded)) {
            return words.get("check.tryNothing", words.percent(explanation.noChoiceShare()));
        }
        String share =
                words.percent(chosen.stream().mapToDouble(Allocation::share).sum());
        String average = words.percent(explanation.rankedMoneyShare());
        return facts.outcome.purse() == null
                ? words.get("check.tryTotalShare", share, average)
                : words.get("check.tryTotal", facts.total(chosen), share, average);
    }
}
