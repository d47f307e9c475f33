package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.ways.SecondFacts;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** The rules for one person on a roll, whether they come in a list, through a form or by registering. */
@ApplicationScoped
public class Entries {
    /** @param factKey null if no second fact is given */
    public record Checked(Identifiers person, String district, byte @Nullable [] factKey) {}

    @Inject
    SecondFacts facts;

    public Checked check(Election election, Ways ways, RollLoader.Entry entry, Validation validation) {
        String reference = validation.text("reference", entry.reference(), 100);
        String name = Validation.clean(entry.name());
        String typed = Validation.clean(entry.email());
        EmailAddress.Named copied =
                typed.isEmpty() ? null : EmailAddress.parseCopied(typed).orElse(null);
        if (copied == null && !typed.isEmpty()) {
            validation.reject("email", "voter.notAnAddress", FormatException.quote(typed));
        } else if (copied == null && reference.isEmpty()) {
            validation.reject("email", "voter.nothingToTellApart");
        } else if (copied != null
                && election.admission().byEmail()
                && copied.address().ascii().isEmpty()) {
            validation.reject("email", "voter.notMailable", FormatException.quote(typed));
        }
        var person = new Identifiers(
                reference,
                validation.text("name", name.isEmpty() && copied != null ? copied.name() : name, 200),
                copied == null ? "" : copied.address().stored());
        String district = Roll.checkDistrict(election, entry.district(), validation);
        byte[] factKey = facts.keyOfListed(election, ways, entry.secondFact(), validation);
        if (factKey != null && reference.isEmpty()) {
            validation.reject("reference", "ways.factNeedsNumber");
        }
        return new Checked(person, district, factKey);
    }
}
