package org.fairsplit.voters.ways;

import java.util.List;
import org.fairsplit.election.Admission;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Words;

/**
 * The details of an election's ways in.
 *
 * @param mostVoters how many browsers can vote by link
 * @param domains those that can register, with their subdomains; empty for any
 * @param declaration what someone who registers has to declare; may be empty
 * @param approval whether an organiser approves each registration
 * @param factLabel what the second fact is called, unless it is a date of birth
 */
public record Ways(
        int mostVoters,
        List<String> domains,
        LocalText declaration,
        boolean approval,
        SecondFact secondFact,
        LocalText factLabel,
        BirthDates.Order dateOrder) {

    public static final Ways DEFAULT =
            new Ways(1000, List.of(), LocalText.EMPTY, false, SecondFact.NONE, LocalText.EMPTY, BirthDates.Order.ASK);

    /** What someone gives beside their number, to prove that they are on the roll. */
    public enum SecondFact {
        NONE,
        BIRTH_DATE,
        TEXT
    }

    /** Proof needs a roll that holds every voter, or one person could also come in as another. */
    public static boolean proofFits(Admission admission) {
        return admission.takesCodes() || (admission.byAccounts() && admission.rollOnly());
    }

    public boolean takesProof() {
        return secondFact != SecondFact.NONE;
    }

    public boolean asksBirthDate() {
        return secondFact == SecondFact.BIRTH_DATE;
    }

    /** For staff. */
    public String factName() {
        return asksBirthDate() ? Words.say("ways.birthDate") : factLabel.main();
    }

    public String domainList() {
        return String.join(", ", domains);
    }

    public boolean admits(EmailAddress address) {
        return domains.isEmpty()
                || domains.stream().anyMatch(domain -> ("." + address.domain()).endsWith("." + domain));
    }

    Ways withoutProof() {
        return new Ways(mostVoters, domains, declaration, approval, SecondFact.NONE, factLabel, dateOrder);
    }

    Ways with(int most, boolean approves) {
        return new Ways(most, domains, declaration, approves, secondFact, factLabel, dateOrder);
    }
}
