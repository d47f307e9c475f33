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
        boolean asHeld = form.value("rule").equals(AsHeld.ID);
        Funding usual = asHeld ? Funding.WHOLE : file.contest().hasCosts() ? Funding.CAPPED : Funding.OPEN;
        Funding funding = form.value("funding").isEmpty()
                ? usual
                : requireNonNullElse(
                        form.validation().choice("funding", form.value("funding"), Funding.class, "budget.funding"),
                        usual);
        ConditionsCommand given = ConditionForms.budget(form, funding, Recounts.denomination(file));
        return new RecountCommand(
                form.value("title"),
                funding,
                form.has("rule") && form.value("rule").isEmpty()
                        ? Rules.recommended().id()
                        : form.value("rule"),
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
}
