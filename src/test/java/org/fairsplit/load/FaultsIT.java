package org.fairsplit.load;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.testing.MailServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The short version of bench/faults. */
class FaultsIT {
    /** What is left of the ballot that was cast across the withdrawal. */
    private static final String ONE_BALLOT = " where ranking = '{1,3}'";

    private static RunningServer first;

    @BeforeAll
    static void start() throws Exception {
        MailServer.up();
        first = FaultRun.withMail().start("serve", Program.newPath("data"));
    }

    @AfterAll
    static void stop() {
        first.close();
        MailServer.down();
    }

    @Test
    void oneNodeKeepsEveryConfirmedBallotAndTheHarnessWouldNoticeIfNot() throws Exception {
        var run = new FaultRun(new Site(first), FaultRun.Size.SHORT);
        System.out.println("One node: " + run.run());

        assertThat(run.discrepanciesAfter("delete from sealed_ballot" + ONE_BALLOT))
                .anyMatch(found -> found.startsWith("Lost ballot"));
        assertThat(run.discrepanciesAfter("update sealed_receipt set receipt = lower(receipt)"))
                .anyMatch(found -> found.startsWith("Lost receipt"));
        assertThat(run.discrepanciesAfter("update sealed_ballot set copies = 2" + ONE_BALLOT))
                .anyMatch(found -> found.startsWith("Counted twice"));
        assertThat(run.discrepanciesAfter("update sealed_ballot set ranking = '{2,1,3}'" + ONE_BALLOT))
                .contains("Counted twice, replaced or refused: 2-1-3");
    }

    @Test
    void twoNodesShareEveryJourneyAndEitherCanDie() throws Exception {
        try (var pair = new Site(first, FaultRun.withMail(), 2)) {
            System.out.println("Two nodes: " + new FaultRun(pair, FaultRun.Size.SHORT).run());
        }
    }
}
