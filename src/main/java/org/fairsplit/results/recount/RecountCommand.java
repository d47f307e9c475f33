package org.fairsplit.results.recount;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.fairsplit.election.conditions.ConditionForms;
import org.fairsplit.election.conditions.ConditionsCommand;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * How a file is to be recounted.
 *
 * @param title empty for the file's own
 * @param rule a rule's id, {@link AsHeld#ID}, or empty for the funding's default
 * @param exclusive groups of project ids that replace the file's own; empty to keep those
 */
record RecountCommand(
        String title, Funding funding, String rule, List<List<String>> exclusive, ConditionsCommand conditions) {

    /** An empty field leaves the choice to the file. The form lists a group of alternatives on each line. */
    static RecountCommand read(Form form, ElectionFile file) {
        AsHeld own = ownCount(file);
        Funding usual = usualFunding(form.value("rule"), file, own);
        Funding funding = form.value("funding").isEmpty()
                ? usual
                : requireNonNullElse(
                        form.validation().choice("funding", form.value("funding"), Funding.class, "budget.funding"),
                        usual);
        ConditionsCommand given = ConditionForms.budget(form, funding, Recounts.denomination(file));
        return new RecountCommand(
                form.value("title"),
                funding,
                rule(form, funding, own),
                form.optional("exclusive", 5000)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> Arrays.stream(line.split(",", -1))
                                .map(String::strip)
                                .toList())
                        .toList(),
                new ConditionsCommand(
                        given.minimumPercent(),
                        form.value("threshold").isEmpty() ? null : given.threshold(),
                        form.value("roundTo").isEmpty() ? null : given.roundTo(),
                        null));
    }

    /** How we counted the file, unless it had no costs then and has been given some now. */
    static @Nullable AsHeld ownCount(ElectionFile file) {
        boolean costsAdded = file.contest().hasCosts() && !file.metadata().containsKey("vote_type");
        return costsAdded ? null : AsHeld.ofOurs(file);
    }

    private static Funding usualFunding(String rule, ElectionFile file, @Nullable AsHeld own) {
        if (rule.equals(AsHeld.ID)) {
            AsHeld ours = AsHeld.ofOurs(file);
            return ours == null ? Funding.WHOLE : ours.funding();
        }
        if (own != null
                && Rules.find(rule)
                        .map(chosen -> chosen.supports(own.funding()))
                        .orElse(true)) {
            return own.funding();
        }
        return file.contest().hasCosts() ? Funding.CAPPED : Funding.OPEN;
    }

    private static String rule(Form form, Funding funding, @Nullable AsHeld own) {
        if (!form.value("rule").isEmpty()) {
            return form.value("rule");
        }
        if (own != null && own.funding() == funding) {
            return own.rule().id();
        }
        return form.has("rule") ? Rules.recommended().id() : "";
    }
}
