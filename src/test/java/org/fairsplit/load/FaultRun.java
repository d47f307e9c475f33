package org.fairsplit.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.cli.RunningServer.eventually;

import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.cli.storage.Queries;
import org.fairsplit.testing.MailServer;

/** A whole vote during which everything that can die does. A node that was killed is started again, and no more. */
final class FaultRun {
    /**
     * @param rounds how often each fault strikes the open vote
     * @param burst the casts between two faults
     * @param skipsLease whether the minute for which a dead node keeps its mail is cut short
     */
    record Size(int rounds, int burst, int atOnce, int codes, int invitations, boolean skipsLease) {
        static final Size SHORT = new Size(1, 40, 8, 5_000, 30, true);
        static final Size LONG = new Size(5, 1_000, 32, 100_000, 500, false);
    }

    private final Site site;
    private final Size size;
    private final Organiser organiser;
    private final Ledger ledger = new Ledger();
    private final Vote vote;

    FaultRun(Site site, Size size) throws Exception {
        this.site = site;
        this.size = size;
        this.organiser = new Organiser(site.nodes().get(0));
        this.vote = organiser.draft("codes");
    }

    /** The long run, for bench/faults. */
    public static void main(String[] arguments) throws Exception {
        MailServer.up();
        Program program = withMail().with("JAVA_OPTS", "-Xmx512m");
        try (RunningServer first = program.start("serve", Program.newPath("data"))) {
            System.out.println("One node: " + new FaultRun(new Site(first), Size.LONG).run());
            try (var pair = new Site(first, program, 2)) {
                System.out.println("Two nodes: " + new FaultRun(pair, Size.LONG).run());
            }
        } finally {
            MailServer.down();
        }
        System.out.println("Both sealed boxes hold exactly what voters were told.");
    }

    static Program withMail() {
        return Program.packaged()
                .with("FAIRSPLIT_SMTP_HOST", "127.0.0.1")
                .with("FAIRSPLIT_SMTP_PORT", String.valueOf(MailServer.port()))
                .with("FAIRSPLIT_SMTP_FROM", "vote@example.org");
    }

    /** Fails at the first broken promise, and otherwise says what voters went through. */
    String run() throws Exception {
        Vote byMail = organiser.draft("email");
        List<String> addresses = IntStream.range(0, size.invitations())
                .mapToObj(i -> "voter" + i + "@site" + site.ports().get(0) + ".example.org")
                .toList();
        organiser.enrol(byMail, addresses);
        killWhileMailing(byMail, addresses);

        List<String> spareCodes = organiser.codes(vote, 2 * site.nodes().size());
        List<String> codes = organiser.codes(vote, size.codes());
        organiser.open(vote);
        int repeated;
        RunningServer survivor;
        try (var crowd = new Crowd(vote, codes, site.ports(), ledger, size.atOnce())) {
            withdraw(spareCodes.subList(0, site.nodes().size()));
            for (int round = 0; round < size.rounds(); round++) {
                strike(crowd);
            }
            survivor = closeSealAndCount(crowd, spareCodes.subList(site.nodes().size(), spareCodes.size()));
            repeated = crowd.repeatedRequests();
        }
        assertThat(repeated).as("requests that the faults hit").isPositive();
        checkBox();
        checkInvitations(byMail, addresses, survivor);
        return ledger + "; %,d requests sent again".formatted(repeated);
    }

    /** What the comparison with the ledger finds after a change to the database, which is then undone. */
    List<String> discrepanciesAfter(String change) throws Exception {
        try (Connection tampering = site.connect();
                Statement sql = tampering.createStatement()) {
            tampering.setAutoCommit(false);
            sql.execute(change);
            return ledger.discrepancies(tampering, vote);
        }
    }

    private void killWhileMailing(Vote byMail, List<String> addresses) throws Exception {
        String halfWay = addresses.get(addresses.size() / 2);
        Site.Gate mail = site.gate("update of code_hash on voter for each row when (new.email = '" + halfWay + "')");
        organiser.open(byMail);
        RunningServer sender = mail.awaitNode();
        sender.kill();
        assertThat(MailServer.inbox(halfWay)).isEmpty();
        mail.open();
        sender.restart();
    }

    private void strike(Crowd crowd) throws Exception {
        for (RunningServer node : site.nodes()) {
            crowd.awaitCasts(size.burst());
            node.kill();
            if (site.nodes().size() > 1) {
                crowd.awaitCasts(size.burst());
            }
            node.restart();
        }
        crowd.awaitCasts(size.burst());
        site.killDatabase();
        crowd.awaitCasts(size.burst());
        site.restartDatabase();
        crowd.awaitCasts(size.burst());
    }

    /** Each node has drawn the ballot and holds a voter on its check page when the first node withdraws a project. */
    private void withdraw(List<String> codes) throws Exception {
        try (var wire = new Wire()) {
            List<Voter> voters = oneAtEachNode(wire, codes, Vote.PROJECTS + "-1-");
            String card = "id=\"project-" + Vote.PROJECTS + "\"";
            voters.forEach(
                    voter -> assertThat(voter.get(wire, vote.ballot()).text()).contains(card));
            organiser.withdraw(vote, Vote.PROJECTS);
            for (int i = 0; i < voters.size(); i++) {
                Voter.Cast cast = voters.get(i).cast(wire);
                assertThat(cast.receipt()).isPresent();
                ledger.record(voters.get(i), "1-" + (i + 3), cast);
                assertThat(voters.get(i).get(wire, vote.ballot()).text())
                        .contains("id=\"project-1\"")
                        .doesNotContain(card);
            }
        }
    }

    /** Kills a node inside the seal and another inside the count, and returns one that is running. */
    private RunningServer closeSealAndCount(Crowd crowd, List<String> lateCodes) throws Exception {
        Site.Gate seal = site.gate("update of voted on voter");
        Site.Gate count = site.gate("insert on result_file");
        try (var wire = new Wire()) {
            List<Voter> late = oneAtEachNode(wire, lateCodes, "2-1-");
            crowd.awaitCasts(size.burst());
            organiser.close(vote);
            for (int i = 0; i < late.size(); i++) {
                Voter.Cast cast = late.get(i).cast(wire);
                assertThat(cast.receipt()).as("a cast after the close").isEmpty();
                ledger.record(late.get(i), "2-1-" + (i + 3), cast);
                assertThat(late.get(i).get(wire, vote.entry()).text()).doesNotContain("name=\"code\"", vote.ballot());
            }
        }
        crowd.awaitEnd();

        RunningServer sealer = seal.awaitNode();
        sealer.kill();
        assertThat(state()).isEqualTo("OPEN");
        seal.open();
        sealer.restart();

        RunningServer counter = count.awaitNode();
        counter.kill();
        assertThat(state()).isEqualTo("CLOSED");
        count.open();
        if (site.nodes().size() == 1) {
            counter.restart();
        }
        eventually(() -> state().equals("PUBLISHED"));
        return site.nodes()
                .get((site.nodes().indexOf(counter) + 1) % site.nodes().size());
    }

    private String state() throws Exception {
        return site.query("select state from election where id = " + vote.id()).get(0);
    }

    private List<Voter> oneAtEachNode(Wire wire, List<String> codes, String firstChoices) {
        List<Voter> voters = new ArrayList<>();
        for (int i = 0; i < codes.size(); i++) {
            var voter = new Voter(vote, codes.get(i), site.ports());
            assertThat(voter.reachCheck(wire, firstChoices + (i + 3))).isTrue();
            voters.add(voter.at(site.ports().get(i)));
        }
        return voters;
    }

    private void checkBox() throws Exception {
        try (Connection database = site.connect()) {
            assertThat(ledger.discrepancies(database, vote)).isEmpty();
            String inBudget = " where budget_id = " + vote.budgetId();
            String inElection = " where election_id = " + vote.id();
            List<String> sealed = Queries.column(database, "select count(*) from sealed_receipt" + inBudget);
            assertThat(Queries.column(database, "select ballots from result" + inBudget))
                    .isEqualTo(sealed);
            assertThat(Queries.column(database, "select count(*) from voter" + inElection + " and voted"))
                    .isEqualTo(sealed);
            assertThat(Queries.column(database, "select receipt from live_ballot" + inBudget))
                    .isEmpty();
            assertThat(Queries.column(database, "select action from audit_entry" + inElection))
                    .containsOnlyOnce("closed", "counted", "published");
        }
    }

    private void checkInvitations(Vote byMail, List<String> addresses, RunningServer survivor) throws Exception {
        if (size.skipsLease()) {
            site.query("update queued_mail set due_at = now() where due_at > now() returning 1");
        }
        eventually(() -> site.query("select voter_id from queued_mail").isEmpty());
        try (var wire = new Wire()) {
            for (String address : addresses) {
                assertThat(MailServer.inbox(address)).as(address).hasSizeBetween(1, 2);
                var voter = new Voter(byMail, MailServer.inbox(address).get(0).code(), List.of(survivor.port()));
                assertThat(voter.reachCheck(wire, "1"))
                        .as("the code mailed to " + address)
                        .isTrue();
            }
        }
    }
}
