package org.fairsplit.cli.count;

import java.util.List;
import java.util.concurrent.Callable;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.formats.result.ComparisonJson;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.platform.Version;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Counts files of ballots by every rule that applies. */
@Command(name = "compare", description = "Put every rule side by side on the same ballots.", sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Pabulib, PrefLib, or ballots as CSV or XLSX.")
    private List<String> files;

    @Mixin
    private CountOptions options;

    @Mixin
    private ConditionOptions conditions;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine());
        boolean valid = terminal.attempt(null, () -> {
            input.toReadOptions();
            options.chosenFunding();
            conditions.check();
        });
        return valid ? terminal.forEach(files, file -> compare(file, terminal)) : Terminal.BAD_INPUT;
    }

    private void compare(String file, Terminal terminal) {
        ElectionFile election = terminal.read(file, input);
        Funding funding = options.fundingFor(election.contest());
        AsHeld ours = AsHeld.ofOurs(election);
        if (ours != null && options.defaultsAwayFrom(ours, funding)) {
            terminal.say(
                    file,
                    CountOptions.namedBy(ours) + ", but this comparison uses " + funding.id()
                            + " funding. To compare as it was published, use --funding "
                            + ours.funding().id() + ".");
        }
        Contest contest = conditions.applyTo(election, funding);
        long start = System.nanoTime();
        Comparison comparison = Comparison.of(contest, funding, terminal.progress(file));
        if (options.json()) {
            Provenance provenance = new Provenance(file, Terminal.secondsSince(start), null, Version.current());
            terminal.printJson(ComparisonJson.write(comparison, provenance));
        } else {
            terminal.printReport(file, election, ComparisonReport.of(comparison, contest.hasCosts()));
        }
    }
}
