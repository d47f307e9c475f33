package org.fairsplit.results.page;

import com.ibm.icu.text.ListFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Step;
import org.jspecify.annotations.Nullable;

/** Puts the steps by which pf met minimums and alternatives into sentences. */
record StepSentences(Facts facts) {
    /** What happened to one project, in order. */
    List<String> about(Allocation project) {
        List<Step> steps = facts.steps(project);
        List<String> sentences = new ArrayList<>(steps.stream()
                .map(step -> (event(step, project) + " " + gains(step)).strip())
                .toList());
        if (steps.stream().anyMatch(step -> step.otherWeight() != null)) {
            sentences.add(say("weightIs"));
        }
        return sentences;
    }

    /** One sentence for each project that ended without money to make room for another. */
    List<String> passedOver() {
        Map<String, String> madeRoomFor = new LinkedHashMap<>();
        for (Step step : facts.outcome.explanation().steps()) {
            if (step.kind() == Step.Kind.PASSED_OVER
                    && allocation(step.project()).reason() == Reason.PASSED_OVER) {
                madeRoomFor.put(step.project(), Objects.requireNonNull(step.other()));
            }
        }
        return madeRoomFor.entrySet().stream()
                .map(pair -> say(
                        "bothNumbers",
                        facts.name(pair.getKey()),
                        allocation(pair.getKey()).supporters(),
                        facts.name(pair.getValue()),
                        allocation(pair.getValue()).supporters()))
                .toList();
    }

    private String event(Step step, Allocation project) {
        return switch (step.kind()) {
            case DROPPED -> shortfall(step) + " " + say("dropped");
            case KEPT -> shortfall(step) + " " + say("kept", weight(step), otherWeight(step));
            case NO_ROOM -> shortfall(step) + " " + say("noRoom", weight(step), otherWeight(step));
            case PASSED_OVER ->
                say("passedOver", step.count(), money(step.amount()), facts.name(other(step))) + " "
                        + compared(step, project);
            case EXCLUDED -> say("excluded", step.count(), facts.name(other(step))) + " " + compared(step, project);
            case RETURNED ->
                say("returned", step.count(), facts.words.claimBeside(Objects.requireNonNull(step.claim()), 1));
            case LEFTOVER -> say("leftover", money(project.amount()));
        };
    }

    private String shortfall(Step step) {
        long needed = Objects.requireNonNull(step.amount()) + Objects.requireNonNull(step.shortBy());
        return say("short", step.count(), money(step.amount()), money(step.shortBy()), money(needed));
    }

    private String compared(Step step, Allocation project) {
        return say(
                "compared",
                project.supporters(),
                allocation(other(step)).supporters(),
                weight(step),
                otherWeight(step));
    }

    private String gains(Step step) {
        if (step.gains().isEmpty()) {
            return "";
        }
        String list = ListFormatter.getInstance(facts.words.texts().language().locale())
                .format(step.gains().stream()
                        .map(gain -> say("gain", facts.name(gain.project()), money(gain.amount())))
                        .toList());
        long others = facts.leftWith(step);
        return others == 0 ? say("gains", list) : say("gainsTogether", list, others);
    }

    private String weight(Step step) {
        return facts.words.claimBeside(
                Objects.requireNonNull(step.weight()), Objects.requireNonNull(step.otherWeight()));
    }

    private String otherWeight(Step step) {
        return facts.words.claimBeside(
                Objects.requireNonNull(step.otherWeight()), Objects.requireNonNull(step.weight()));
    }

    private static String other(Step step) {
        return Objects.requireNonNull(step.other());
    }

    private Allocation allocation(String id) {
        return facts.outcome.project(id).orElseThrow();
    }

    private String money(@Nullable Long amount) {
        return facts.words.money(Objects.requireNonNull(amount));
    }

    private String say(String key, Object... arguments) {
        return facts.words.get("step." + key, arguments);
    }
}
