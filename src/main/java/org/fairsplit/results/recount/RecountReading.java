package org.fairsplit.results.recount;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.formats.rankings.BallotSheet;
import org.fairsplit.formats.rankings.SheetPreview;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.web.Form;
import org.fairsplit.web.Invalid;
import org.jspecify.annotations.Nullable;

/**
 * What a file of ballots is understood to hold, under the answers in a form.
 *
 * @param file null unless it can be read
 * @param question what has to be answered first, if anything
 * @param problem why it cannot be read, or why the question is asked; otherwise empty
 * @param sheet null unless the file is a sheet
 */
public record RecountReading(
        @Nullable ElectionFile file,
        RecountResource.@Nullable Question question,
        String problem,
        @Nullable SheetPreview sheet) {
    private static final int BALLOTS_SHOWN = 10;
    private static final int PROJECTS_SHOWN = 30;
    private static final String NO_COSTS = "No project has a cost, so each can get any part of the budget."
            + " An amount in a project’s name is not read as its cost. To give costs, add a spreadsheet of projects below.";

    /**
     * @param cost empty if it has none
     * @param firstChoices or its votes or points, on such ballots
     */
    public record Listed(String id, String name, String cost, long firstChoices) {}

    static String field(Topic topic) {
        return topic.flag().substring("--".length());
    }

    /** The fields that change how the file is read. */
    static List<String> fields() {
        return Stream.concat(
                        Stream.of("budget", "currency"),
                        Stream.of(Topic.values()).map(RecountReading::field))
                .toList();
    }

    /** @throws Invalid if the currency is none */
    static ReadOptions options(Form form, @Nullable Path projects) {
        ReadOptions options =
                ReadOptions.DEFAULTS.withBudget(form.value("budget")).withProjects(projects);
        try {
            options = options.withCurrency(form.value("currency"));
        } catch (FormatException unknown) {
            throw form.refuse("currency", String.valueOf(unknown.getMessage()));
        }
        for (Topic topic : Topic.values()) {
            options = options.withAnswer(topic, form.value(field(topic)));
        }
        return options;
    }

    static RecountReading of(Path ballots, @Nullable Path projects, Form form) {
        ReadOptions options = ReadOptions.DEFAULTS;
        try {
            options = options(form, projects);
            return new RecountReading(
                    ElectionFiles.read(ballots, options), null, "", SheetPreview.of(ballots, options));
        } catch (AmbiguityException doubt) {
            var question = new RecountResource.Question(field(doubt.topic()), doubt.question(), doubt.choices());
            return new RecountReading(
                    null, question, String.valueOf(doubt.getMessage()), SheetPreview.of(ballots, options));
        } catch (FormatException fault) {
            return new RecountReading(
                    null, null, String.valueOf(fault.getMessage()), SheetPreview.of(ballots, options));
        } catch (Invalid shownAtItsField) {
            return new RecountReading(null, null, "", SheetPreview.of(ballots, options));
        }
    }

    /** The reader's messages name the command line's options. */
    static String forAPage(String message) {
        return message.replace(" (--projects)", "")
                .replace(", as in --layout choices:B-E", " below")
                .replace("with --cost-column", "below")
                .replace("with --budget", "below")
                .replace("--budget", "one below")
                .replace("Leave out --projects", "Remove the list of projects");
    }

    public String cause() {
        return forAPage(problem);
    }

    public String headerHint() {
        Integer row = sheet == null ? null : sheet.headerRow();
        if (row == null) {
            return "Its number, or 0 if there is none.";
        }
        return row == 0
                ? "Now none. Enter a row’s number to change that."
                : "Now row " + row + ". Enter another number, or 0 if there is none.";
    }

    public List<String> warnings() {
        if (file == null) {
            return List.of();
        }
        boolean uncosted = file.contest().purse() != null
                && file.contest().projects().stream().allMatch(project -> project.cost() == null);
        AsHeld own = RecountCommand.ownCount(file);
        return Stream.of(
                        file.warnings().stream().map(RecountReading::forAPage),
                        Stream.ofNullable(uncosted ? NO_COSTS : null),
                        Stream.ofNullable(own == null ? null : own.warning()))
                .flatMap(warnings -> warnings)
                .toList();
    }

    /** Null unless Fairsplit published the file. */
    @Nullable
    AsHeld ownCount() {
        return file == null ? null : RecountCommand.ownCount(file);
    }

    /** What the ballots give a project: {@code ranks}, {@code votes} or {@code points}. */
    String marks() {
        if (file != null && !file.contest().points().isEmpty()) {
            return "points";
        }
        boolean ticked =
                file != null && (file.voteType() == VoteType.APPROVAL || file.voteType() == VoteType.CHOOSE_ONE);
        return ticked ? "votes" : "ranks";
    }

    /** Empty without a budget. */
    public String budget() {
        Purse purse = file == null ? null : file.contest().purse();
        return purse == null ? "" : money(purse.budget());
    }

    /** A sheet's first ballots by row. Other files have no layout to doubt, and show their commonest ballots. */
    public List<SheetPreview.Line> ballots() {
        if (sheet != null || file == null) {
            return sheet == null ? List.of() : sheet.ballots();
        }
        Profile profile = file.contest().profile();
        List<Candidate> projects = file.contest().projects();
        return IntStream.range(0, profile.distinct())
                .boxed()
                .sorted(Comparator.comparingLong(ballot -> -profile.copies(ballot)))
                .limit(BALLOTS_SHOWN)
                .map(ballot -> new SheetPreview.Line(
                        (int) profile.copies(ballot), List.of(BallotSheet.describe(profile.tiers(ballot), projects))))
                .toList();
    }

    /** Those with the most first choices or points, since a misread shows soonest in who leads. */
    public List<Listed> projects() {
        if (file == null) {
            return List.of();
        }
        Profile profile = file.contest().profile();
        List<Candidate> projects = file.contest().projects();
        List<BigDecimal> points = file.contest().points();
        long[] first = new long[projects.size()];
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            for (int project : profile.tiers(ballot)[0]) {
                first[project] += profile.copies(ballot);
            }
        }
        return IntStream.range(0, first.length)
                .mapToObj(i -> new Listed(
                        projects.get(i).id(),
                        projects.get(i).name(),
                        money(projects.get(i).cost()),
                        points.isEmpty() ? first[i] : points.get(i).longValue()))
                .sorted(Comparator.comparingLong(project -> -project.firstChoices()))
                .limit(PROJECTS_SHOWN)
                .toList();
    }

    private String money(@Nullable Long minorUnits) {
        return minorUnits == null || file == null
                ? ""
                : Texts.in(Language.EN).money(minorUnits, Recounts.denomination(file));
    }
}
