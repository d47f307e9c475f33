package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.language.Texts;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.web.Form;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;

/** Reads the voting code that someone typed, and says what they typed in its place. */
@ApplicationScoped
class CodeField {
    static final String NAME = "code";

    record Presented(Voter voter, String code) {}

    @Inject
    Visit visit;

    @Inject
    VotingCodes codes;

    @Inject
    Throttle throttle;

    /** @throws Invalid with the error in the form */
    Presented read(Election election, Form form) {
        Texts texts = visit.texts();
        String typed = form.value(NAME);
        if (typed.contains("@")) {
            throw form.refuse(
                    NAME, texts.get(election.admission().byEmail() ? "entry.address.email" : "entry.address.codes"));
        }
        // Someone may paste the whole link.
        String code = TypedCode.normalise(typed.replaceFirst("(?s)^.*/.*(#|%23)", ""));
        if (code.length() != VotingCodes.LENGTH) {
            String length = texts.get("entry.length", code.length());
            throw form.refuse(
                    NAME,
                    code.isEmpty()
                            ? texts.get("entry.missing")
                            : code.length() == BallotBox.RECEIPT_LENGTH
                                    ? length + " " + texts.get("entry.receipt")
                                    : length);
        }
        return throttle.attempt(
                        "code " + visit.browser(),
                        List.of("code " + Throttle.network(visit.address())),
                        () -> codes.find(election, code))
                .map(voter -> new Presented(voter, code))
                .orElseThrow(() -> form.refuse(NAME, texts.get("entry.unknown")));
    }
}
