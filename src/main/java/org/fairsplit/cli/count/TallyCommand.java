package org.fairsplit.cli.count;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Version;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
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

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Pabulib, PrefLib, or ballots as CSV or XLSX.")
    private List<String> files;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            completionCandidates = RuleIds.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}. as-held takes the file's own rule, funding and threshold. pf is"
                            + " recommended, and is the default except under whole funding, where that is strongest-claim.")
    private @Nullable String rule;

    @Mixin
    private CountOptions options;

    @Mixin
    private ConditionOptions conditions;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine());
        if (!terminal.attempt(null, this::checkChoices)) {
            return Terminal.BAD_INPUT;
        }
        if (rule == null && options.chosenFunding() == Funding.WHOLE) {
            terminal.say(
                    null,
                    "No rule is named, so strongest-claim counts. We recommend --rule pf, which leaves less money unspent.");
        }
        return terminal.forEach(files, file -> count(file, terminal));
    }

    /** Once, before any file is read. */
    private void checkChoices() {
        input.toReadOptions();
        Funding funding = options.chosenFunding();
        conditions.check();
        if (rule != null && !AsHeld.ID.equals(rule)) {
            Rule chosen = Rules.byId(rule);
            if (funding != null) {
                Rules.requirePairing(chosen, funding);
            }
        }
    }

    private void count(String file, Terminal terminal) {
        ElectionFile election = terminal.read(file, input);
        if (AsHeld.ID.equals(rule)) {
            AsHeld held = AsHeld.of(election);
            Funding asked = options.chosenFunding();
            if (asked != null && asked != held.funding()) {
                throw new FormatException(Message.verbatim("The rule as-held counts with "
                        + held.funding().id() + " funding, not " + asked.id() + ". Leave out --funding."));
            }
            if (held.warning() != null) {
                terminal.say(file, "warning: " + held.warning());
            }
            count(file, election, conditions.applyTo(election, held), held.rule(), held.funding(), terminal);
        } else {
            Funding funding = options.fundingFor(election.contest());
            Rule chosen = rule == null ? Rules.defaultFor(funding) : Rules.byId(rule);
            AsHeld ours = AsHeld.ofOurs(election);
            if (ours != null
                    && ((rule == null && !ours.rule().equals(chosen)) || options.defaultsAwayFrom(ours, funding))) {
                terminal.say(
                        file,
                        CountOptions.namedBy(ours) + ", but this count uses " + chosen.id() + " and " + funding.id()
                                + " funding. To count it as it was published, use --rule as-held.");
            }
            count(file, election, conditions.applyTo(election, funding), chosen, funding, terminal);
        }
    }

    private void count(
            String file, ElectionFile election, Contest contest, Rule chosen, Funding funding, Terminal terminal) {
        long start = System.nanoTime();
        Outcome outcome = Tally.count(contest, chosen, funding, terminal.progress(file));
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
            return Stream.concat(Rules.all().stream().map(Rule::id), Stream.of(AsHeld.ID))
                    .iterator();
        }
    }
}
