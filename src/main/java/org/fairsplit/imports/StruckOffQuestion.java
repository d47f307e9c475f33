package org.fairsplit.imports;

import java.util.List;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.voters.RollLoader;

/** Asks before a list puts back people who are struck off, since it may be a download from before they were. */
final class StruckOffQuestion {
    private static final String FIELD = "struckOff";
    private static final String PUT_BACK = "putBack";
    private static final String LEAVE = "leave";

    private StruckOffQuestion() {}

    static boolean leavesThem(Choices choices) {
        return choices.get(FIELD).equals(LEAVE);
    }

    /** How many people the list puts back. */
    static long putBack(RollLoader.Report report) {
        return report.remarks().stream()
                .filter(remark -> remark.key().equals("voter.putsBack"))
                .mapToLong(remark -> (Long) remark.arguments().get(0))
                .sum();
    }

    static void askIfOpen(RollLoader.Report report, Choices choices, Findings findings) {
        if (leavesThem(choices) || choices.get(FIELD).equals(PUT_BACK)) {
            return;
        }
        findings.forget(FIELD);
        if (putBack(report) > 0) {
            findings.ask(new Preview.Question(
                    FIELD,
                    "Should people who are struck off be put back?",
                    "People who are struck off on this roll, but may vote by this list: " + putBack(report)
                            + ". The list may be from before they were struck off.",
                    List.of(
                            new Choice(LEAVE, "No, leave them struck off", "The rest of the list is loaded."),
                            new Choice(PUT_BACK, "Yes, put them back", "They may vote again."))));
        }
    }
}
