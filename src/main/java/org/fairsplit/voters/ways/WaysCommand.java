package org.fairsplit.voters.ways;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** A change to an election's {@link Ways}. A null component leaves the saved value. */
public record WaysCommand(
        @Nullable Integer mostVoters,
        @Nullable List<String> domains,
        TextCommand declaration,
        @Nullable Boolean approval,
        Ways.@Nullable SecondFact secondFact,
        TextCommand factLabel,
        BirthDates.@Nullable Order dateOrder) {

    // Each new voter's ballot counts those before it.
    private static final int MOST_BY_LINK = 20_000;
    private static final int MOST_DOMAINS = 50;

    public static WaysCommand ofMostVoters(@Nullable Integer most) {
        return new WaysCommand(most, null, TextCommand.UNCHANGED, null, null, TextCommand.UNCHANGED, null);
    }

    public Ways applyTo(Ways saved, Validation validation) {
        var ways = new Ways(
                validation.within("mostVoters", requireNonNullElse(mostVoters, saved.mostVoters()), 1, MOST_BY_LINK),
                domains == null ? saved.domains() : checkDomains(domains, validation),
                declaration.applyTo(saved.declaration(), "declaration", 1000, validation),
                requireNonNullElse(approval, saved.approval()),
                requireNonNullElse(secondFact, saved.secondFact()),
                factLabel.applyTo(saved.factLabel(), "factLabel", 100, validation),
                requireNonNullElse(dateOrder, saved.dateOrder()));
        if (ways.secondFact() == Ways.SecondFact.TEXT && ways.factLabel().isEmpty()) {
            validation.reject("factLabel", "ways.factLabel");
        }
        return ways;
    }

    private static List<String> checkDomains(List<String> given, Validation validation) {
        Set<String> domains = new LinkedHashSet<>();
        for (String typed : given) {
            EmailAddress.parse("name@" + Validation.clean(typed).replaceFirst("^\\*?[@.]", ""))
                    .ifPresentOrElse(
                            address -> domains.add(address.domain()),
                            () -> validation.reject("domains", "ways.domain", Validation.clean(typed)));
        }
        if (domains.size() > MOST_DOMAINS) {
            validation.reject("domains", "ways.tooManyDomains", MOST_DOMAINS);
        }
        return List.copyOf(domains);
    }
}
