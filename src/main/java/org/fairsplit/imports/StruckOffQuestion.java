package org.fairsplit.imports;

import java.util.List;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.tally.Message;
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
            findings.ask(
                    FIELD,
                    Message.of("importRoll.putBackQuestion"),
                    Message.of("importRoll.putBackCause", putBack(report)),
                    List.of(
                            new Answer(LEAVE, Message.of("importRoll.leaveOff"), Message.of("importRoll.leaveOffHint")),
                            new Answer(
                                    PUT_BACK, Message.of("importRoll.putBack"), Message.of("importRoll.putBackHint"))));
        }
    }
}
