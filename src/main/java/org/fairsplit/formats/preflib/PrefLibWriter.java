package org.fairsplit.formats.preflib;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.ballots.ConditionsText;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.pabulib.PabulibWriter;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;

/** Writes PrefLib. What the format has no place for goes in extra header lines, which other readers skip. */
public final class PrefLibWriter {
    private final Contest contest;
    private final Profile profile;
    private final ElectionMetadata about;
    private final Writer out;
    private final List<String> numbers;

    public PrefLibWriter(Contest contest, ElectionMetadata about, Writer out) {
        this.contest = contest;
        this.profile = contest.profile();
        this.about = about;
        this.out = out;
        List<String> ids = contest.projects().stream().map(Candidate::id).toList();
        this.numbers = ids.stream().allMatch(id -> id.matches("0|[1-9][0-9]{0,8}"))
                ? ids
                : IntStream.rangeClosed(1, ids.size())
                        .mapToObj(Integer::toString)
                        .toList();
    }

    public static String type(Profile profile) {
        return (profile.strict() ? "so" : "to") + (profile.complete() && profile.blank() == 0 ? "c" : "i");
    }

    public void write() throws IOException {
        writeHeader();
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            StringJoiner order = new StringJoiner(",", profile.copies(ballot) + ": ", "\n");
            for (int[] tier : profile.tiers(ballot)) {
                String named = Arrays.stream(tier).mapToObj(numbers::get).collect(Collectors.joining(","));
                order.add(tier.length > 1 ? "{" + named + "}" : named);
            }
            out.write(order.toString());
        }
        if (profile.blank() > 0) {
            out.write(profile.blank() + ":\n");
        }
    }

    private void writeHeader() throws IOException {
        header("FILE NAME", "ballots." + type(profile));
        header("TITLE", about.description());
        header(
                "DESCRIPTION",
                PabulibWriter.SIGNATURE + ", which counted it with the rule " + about.rule() + " and " + about.funding()
                        + " funding.");
        header("DATA TYPE", type(profile));
        header("MODIFICATION TYPE", "original");
        header("RELATES TO", "");
        header("RELATED FILES", "");
        header("PUBLICATION DATE", about.end());
        header("MODIFICATION DATE", about.end());
        header("NUMBER ALTERNATIVES", numbers.size());
        header("NUMBER VOTERS", profile.ballots() + profile.blank());
        header("NUMBER UNIQUE ORDERS", profile.distinct() + (profile.blank() > 0 ? 1 : 0));
        header("LONGEST BALLOT", contest.longestBallot());
        Purse purse = contest.purse();
        if (purse != null) {
            header("BUDGET", purse.format(purse.budget()));
        }
        String conditions = ConditionsText.write(contest);
        if (!conditions.isEmpty()) {
            header("FAIRSPLIT CONDITIONS", conditions);
        }
        if (about.currency() != null) {
            header("CURRENCY", about.currency());
        }
        int decimals = purse != null ? purse.decimals() : CurrencySigns.decimals(about.currency());
        for (int i = 0; i < numbers.size(); i++) {
            Candidate project = contest.projects().get(i);
            header("ALTERNATIVE NAME " + numbers.get(i), project.name());
            if (!project.id().equals(numbers.get(i))) {
                header("ALTERNATIVE ID " + numbers.get(i), project.id());
            }
            if (project.cost() != null) {
                header("ALTERNATIVE COST " + numbers.get(i), Amounts.plain(project.cost(), decimals));
            }
        }
    }

    private void header(String key, Object value) throws IOException {
        out.write("# " + key + ": " + CellText.oneLine(value.toString()) + "\n");
    }
}
