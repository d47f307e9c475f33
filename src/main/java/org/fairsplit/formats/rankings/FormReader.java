package org.fairsplit.formats.rankings;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.BallotCollector;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.money.Budgets;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Reads a form tool's sheet of rankings as an election. Without a list of projects, it learns them from the sheet. */
public final class FormReader {
    private static final Pattern BLT =
            Pattern.compile("\\s*\\d+ +\\d+\\s*[\\r\\n]\\s*(?:-[- \\d]+[\\r\\n]+)?\\d+(?: +[\\d=-]+)* +0 *[\\r\\n]");

    private FormReader() {}

    public static ElectionFile read(Document document, ReadOptions options, Warnings warnings) {
        int decimals = CurrencySigns.decimals(options.currency());
        Purse purse = Budgets.given(options, decimals);
        ProjectList list = ProjectList.read(options, decimals, warnings);
        try (BallotSheet sheet = open(document, list, options, warnings)) {
            BallotCollector collector = new BallotCollector(sheet.projects(), warnings);
            var points = new PointTotals(sheet.projects().size());
            for (BallotSheet.Ballot ballot : sheet.ballots(options.progress())) {
                if (ballot.fault() != null) {
                    throw new FormatException(ballot.fault());
                }
                if (ballot.copies() > 0) {
                    points.add(ballot);
                    collector.add(
                            ballot.tiers(),
                            ballot.copies(),
                            () -> Message.of("place.row", ballot.row().number()));
                }
            }
            Profile profile = collector.build();
            Layout layout = sheet.layout();
            return new ElectionFile(
                    new Contest(
                            sheet.projects(),
                            profile,
                            purse,
                            layout.kind().oneCell() || layout.kind() == Layout.Kind.TICKS
                                    ? Math.max(1, profile.longest())
                                    : layout.columns().size(),
                            Conditions.NONE,
                            layout.kind() == Layout.Kind.POINTS ? points.totals() : List.of()),
                    switch (layout.kind()) {
                        case CHOICES, RANKS, LIST -> VoteType.ORDINAL;
                        case SCORES -> VoteType.SCORING;
                        case POINTS -> VoteType.CUMULATIVE;
                        case APPROVALS, TICKS -> VoteType.APPROVAL;
                    },
                    "",
                    options.currency(),
                    list == null ? Map.of() : list.categories(),
                    list == null ? Map.of() : list.descriptions(),
                    List.of(),
                    null,
                    Map.of(),
                    warnings.list(),
                    warnings.remarks());
        }
    }

    static BallotSheet open(Document document, @Nullable ProjectList list, ReadOptions options, Warnings warnings) {
        if (document instanceof TextDocument text
                && BLT.matcher(text.head()
                                .substring(0, Math.min(2_000, text.head().length())))
                        .lookingAt()) {
            throw new FormatException(Message.of("reading.blt"));
        }
        return BallotSheet.open(document, list == null ? null : list.projects(), options, warnings);
    }
}
