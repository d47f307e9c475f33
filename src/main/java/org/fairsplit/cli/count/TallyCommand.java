package org.fairsplit.cli.count;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Version;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Counts files of ballots by one rule. */
@Command(name = "tally", description = "Count files of ballots. Needs no server or database.", sortOptions = false)
public final class TallyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Pabulib, PrefLib, or rankings as CSV or XLSX.")
    private List<String> files;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            completionCandidates = RuleIds.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: pf, or strongest-claim for whole funding.")
    private @Nullable String rule;

    @Mixin
    private CountOptions options;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine());
        if (!terminal.attempt(null, this::checkChoices)) {
            return Terminal.BAD_INPUT;
        }
        return terminal.forEach(files, file -> count(file, terminal));
    }

    /** Once, before any file is read. */
    private void checkChoices() {
        input.toReadOptions();
        Funding funding = options.chosenFunding();
        if (rule != null) {
            Rule chosen = Rules.byId(rule);
            if (funding != null) {
                Rules.requirePairing(chosen, funding);
            }
        }
    }

    private void count(String file, Terminal terminal) {
        ElectionFile election = terminal.read(file, input);
        Funding funding = options.fundingFor(election.contest());
        Rule chosen = rule == null ? Rules.recommended(funding) : Rules.byId(rule);
        long start = System.nanoTime();
        Outcome outcome = Tally.count(election.contest(), chosen, funding, terminal.progress(file));
        double seconds = Terminal.secondsSince(start);
        if (options.json()) {
            terminal.printJson(ResultJson.write(outcome, new Provenance(file, seconds, null, Version.current())));
        } else {
            terminal.printReport(file, election, OutcomeReport.of(outcome));
        }
    }

    static final class RuleIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Rules.all().stream().map(Rule::id).iterator();
        }
    }
}
