package org.fairsplit.election;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;

/** When an election can be changed, and how a change reads in the audit log. */
final class Changes {
    private static final int LONGEST_QUOTE = 80;

    private Changes() {}

    static void requireBeforeOpening(ElectionEntity election) {
        if (!election.state.beforeOpening()) {
            throw Refusal.conflict("Voting has opened, so budgets and the list of projects can no longer change.");
        }
    }

    /** The result names projects as the voters read them, so corrections end with the vote. */
    static void requireCorrectable(ElectionEntity election) {
        if (!election.state.beforeOpening() && election.state != State.OPEN) {
            throw Refusal.conflict("Voting is over, so nothing here can change any more.");
        }
    }

    static String describe(Form form, Form saved, String alsoChanged) {
        return Stream.concat(
                        form.differencesFrom(saved).stream()
                                .map(field ->
                                        field + ": " + quote(saved.value(field)) + " → " + quote(form.value(field))),
                        Stream.of(alsoChanged))
                .filter(change -> !change.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String quote(String value) {
        return "“"
                + (value.codePointCount(0, value.length()) > LONGEST_QUOTE
                        ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                        : value)
                + "”";
    }
}
