package org.fairsplit.organising;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;

/** The options of the set-up forms. Templates reach it as {@code inject:choices}. */
@Singleton
@Named
@Unremovable
public class Choices {
    public record Option(String value, String label) {}

    public List<Option> languages() {
        return Arrays.stream(Language.values())
                .map(language -> new Option(language.code(), language.ownName()))
                .toList();
    }

    /** Those that some country uses today, and the present one. */
    public List<Option> currencies(String present) {
        return Stream.concat(
                        Arrays.stream(Locale.getISOCountries())
                                .map(country -> Currency.getInstance(new Locale("", country))),
                        Denomination.of(present).stream().map(known -> Currency.getInstance(known.currency())))
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparing(Currency::getCurrencyCode))
                .map(currency -> new Option(
                        currency.getCurrencyCode(),
                        currency.getCurrencyCode() + " – " + currency.getDisplayName(Locale.UK)))
                .toList();
    }

    /** With the present one, which a script may have set to an older name. */
    public List<Option> timeZones(String present) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.equals("UTC")
                        || zone.equals(present)
                        || zone.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                .sorted()
                .map(zone -> new Option(zone, zone.replace('_', ' ')))
                .toList();
    }

    public List<Rule> rules() {
        return Rules.all();
    }

    /** One rule is recommended for every kind of funding. */
    public String recommended(String funding) {
        return Words.say(Rules.recommended().titleMessage());
    }

    public String fundingsOf(Rule rule) {
        if (rule.supports(Funding.WHOLE) && rule.supports(Funding.CAPPED)) {
            return Words.say("budgetForm.forEveryFunding");
        }
        return rule.supports(Funding.WHOLE)
                ? Words.say("budgetForm.forWholeFunding")
                : Words.say("budgetForm.forPartFunding");
    }
}
