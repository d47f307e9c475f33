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
import org.fairsplit.language.Words;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;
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
            throw form.validation().reject("currency", unknown.problem()).refusal();
        }
        for (Topic topic : Topic.values()) {
            options = options.withAnswer(topic, form.value(field(topic)));
        }
        return options;
    }

    static RecountReading of(Path ballots, @Nullable Path projects, Form form) {
        ReadOptions options = ReadOptions.DEFAULTS;
        ElectionFile file = null;
        RecountResource.Question question = null;
        String problem = "";
        try {
            options = options(form, projects);
            file = ElectionFiles.read(ballots, options);
        } catch (FormatException fault) {
            question = fault instanceof AmbiguityException doubt ? question(doubt) : null;
            problem = Words.say(fault.problem());
        } catch (Invalid shownAtItsField) {
            // The sheet's top is shown all the same.
        }
        return new RecountReading(file, question, problem, SheetPreview.of(ballots, options, Words::say));
    }

    private static RecountResource.Question question(AmbiguityException doubt) {
        return new RecountResource.Question(
                field(doubt.topic()),
                Words.say(doubt.prompt()),
                doubt.answers().stream()
                        .map(answer -> new AmbiguityException.Choice(
                                answer.value(), Words.say(answer.label()), Words.say(answer.sample())))
                        .toList());
    }

    /** @deprecated Use {@link #problem}, which is the same. */
    @Deprecated
    public String cause() {
        return problem;
    }

    public String headerHint() {
        Integer row = sheet == null ? null : sheet.headerRow();
        return row == null ? Words.say("recountPreview.headerUnknown") : Words.say("recountPreview.headerNow", row);
    }

    public List<String> warnings() {
        if (file == null) {
            return List.of();
        }
        boolean uncosted = file.contest().purse() != null
                && file.contest().projects().stream().allMatch(project -> project.cost() == null);
        AsHeld own = RecountCommand.ownCount(file);
        return Stream.of(
                        file.remarks().stream(),
                        Stream.ofNullable(uncosted ? Message.of("recountPreview.noCosts") : null),
                        Stream.ofNullable(own == null ? null : own.remark()))
                .flatMap(remarks -> remarks)
                .map(Words::say)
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
