package org.fairsplit.results.page;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.ListFormatter;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Story} that retells pf's log of steps. It decides nothing about the project's fate. */
record StepSentences(Facts facts, Fate fate) {
    List<String> all() {
        List<String> all = new ArrayList<>();
        fate.steps().forEach(step -> all.add((event(step) + " " + gains(step)).strip()));
        if (fate.steps().stream().anyMatch(step -> step.otherWeight() != null)) {
            all.add(say("weightIs"));
        }
        return all;
    }

    private String event(Step step) {
        return switch (step.kind()) {
            case DROPPED -> shortfall(step) + " " + say("dropped");
            case KEPT -> shortfall(step) + " " + say("kept", weight(step), otherWeight(step));
            case NO_ROOM -> shortfall(step) + " " + say("noRoom", weight(step), otherWeight(step));
            case PASSED_OVER ->
                say(
                                "passedOver",
                                step.count(),
                                money(step.amount()),
                                facts.name(other(step).id())) + " " + compared(step);
            case EXCLUDED ->
                say("excluded", step.count(), facts.name(other(step).id())) + " " + compared(step);
            case RETURNED -> say("returned", step.count(), facts.words.claimBeside(requireNonNull(step.claim()), 1));
            case LEFTOVER -> say("leftover", money(fate.project().amount()));
        };
    }

    private String shortfall(Step step) {
        long needed = requireNonNull(step.amount()) + requireNonNull(step.shortBy());
        return say("short", step.count(), money(step.amount()), money(step.shortBy()), money(needed));
    }

    private String compared(Step step) {
        return say("compared", fate.project().supporters(), other(step).supporters(), weight(step), otherWeight(step));
    }

    private String gains(Step step) {
        if (step.gains().isEmpty()) {
            return "";
        }
        String list = ListFormatter.getInstance(facts.words.texts().language().locale())
                .format(step.gains().stream()
                        .map(gain -> say("gain", facts.name(gain.project()), money(gain.amount())))
                        .toList());
        long others = fate.leftWith(step);
        return say(others == 0 ? "gains" : "gainsTogether", list, others);
    }

    private Allocation other(Step step) {
        return fate.outcome().project(requireNonNull(step.other())).orElseThrow();
    }

    private String weight(Step step) {
        return facts.words.claimBeside(requireNonNull(step.weight()), requireNonNull(step.otherWeight()));
    }

    private String otherWeight(Step step) {
        return facts.words.claimBeside(requireNonNull(step.otherWeight()), requireNonNull(step.weight()));
    }

    private String money(@Nullable Long amount) {
        return facts.words.money(requireNonNull(amount));
    }

    private String say(String key, Object... arguments) {
        return facts.words.get("step." + key, arguments);
    }
}
