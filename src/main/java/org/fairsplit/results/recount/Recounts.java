package org.fairsplit.results.recount;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.Wording;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Words;
import org.fairsplit.results.pabulib.Countries;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rules;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Turns a file of ballots into a closed election, which is then counted like any other. */
@ApplicationScoped
public class Recounts {
    /** The uploaded file's name, and what its reader warned of. */
    public record Source(String fileName, List<String> warnings) {}

    @Inject
    ElectionCopies copies;

    @Inject
    SealedBox box;

    @Inject
    RecountDrafts drafts;

    @Inject
    Countries countries;

    public Optional<Source> source(long electionId) {
        return RecountSourceEntity.of(electionId);
    }

    /** As {@link #create}, and the draft is gone in the same transaction. */
    @Transactional
    Election createFrom(
            Staff actor, RecountDrafts.Draft draft, ElectionFile file, RecountCommand command, Validation validation) {
        drafts.take(draft);
        return create(actor, file, draft.fileName(), command, validation);
    }

    @Transactional
    Election create(Staff actor, ElectionFile file, String fileName, RecountCommand command, Validation validation) {
        String title = validation.text("title", command.title(), 200);
        AsHeld held = RecountConditions.asHeld(file, command, validation);
        Contest contest = RecountConditions.withAlternatives(
                held == null ? file.contest() : held.applyTo(file.contest()), command.exclusive());
        BudgetTerms terms =
                terms(contest, held == null ? command.rule() : held.rule().id(), command.funding(), validation);
        terms = terms.withConditions(
                RecountConditions.ofBudget(contest, terms, denomination(file), command.conditions(), validation));
        if (held != null && terms.conditions().threshold() != held.threshold()) {
            validation.reject("threshold", "recounting.heldThreshold", String.valueOf(held.threshold()));
        }
        validation.requireValid();
        RecountConditions.refuseContradictions(contest, terms, command, validation);
        Election recount = copies.recount(
                actor,
                wording(file, title.isEmpty() ? title(file, fileName) : title),
                denomination(file),
                terms,
                projects(file, contest));
        box.fill(recount.budgets().get(0), file.contest().profile());
        Countries.find(file.metadata().getOrDefault("country", ""))
                .ifPresent(country -> countries.choose(actor, recount.id(), country.value(), new Validation()));
        AsHeld stated = held != null ? held : RecountCommand.ownCount(file);
        RecountSourceEntity.create(
                recount.id(),
                fit(fileName, 200),
                Stream.concat(file.remarks().stream(), Stream.ofNullable(stated == null ? null : stated.remark()))
                        .toList());
        return recount;
    }

    private static BudgetTerms terms(Contest contest, String givenRule, Funding funding, Validation validation) {
        if (funding != Funding.OPEN && !contest.hasCosts()) {
            validation.reject("funding", "recounting.needsCosts");
        }
        String rule = BudgetCommand.checkRule(givenRule, funding, validation);
        validation.requireValid();
        Profile profile = contest.profile();
        if (profile.ballots() > 0) {
            Rules.byId(rule)
                    .objectionMessage(profile.projects(), profile.shortest(), profile.longest())
                    .ifPresent(objection -> validation.reject("rule", objection));
        }
        // With costs, each ballot is published as a Pabulib row, and that file must stay within the limit on rows.
        if (contest.hasCosts() && profile.ballots() + profile.blank() > Limits.ROWS - 2 * Limits.PROJECTS) {
            validation.reject("file", "recounting.tooManyBallots");
        }
        validation.requireValid();
        Purse purse = contest.purse();
        return new BudgetTerms(
                "", purse == null ? null : purse.budget(), 1, Math.max(1, contest.longestBallot()), funding, rule);
    }

    private static String title(ElectionFile file, String fileName) {
        String year = file.metadata().getOrDefault("instance", "");
        String title = file.title().isBlank() ? fileName : file.title();
        return fit(year.matches("\\d{4}") && !title.contains(year) ? title + " " + year : title, 200);
    }

    private static Wording wording(ElectionFile file, String title) {
        Map<String, String> about = file.metadata();
        return new Wording(
                LocalText.of(title),
                // The description credits those who collected the data.
                text(about.get("acknowledgments"), 10_000),
                // The city that held the vote is not named as organiser, since it did not publish this recount.
                "Fairsplit",
                "",
                Language.fromCode(about.getOrDefault("language", "")).orElse(Language.EN),
                Wording.DEFAULT_COLOUR);
    }

    static Denomination denomination(ElectionFile file) {
        String currency = Objects.requireNonNullElse(file.currency(), "");
        Purse purse = file.contest().purse();
        return purse != null
                ? new Denomination(currency, purse.decimals())
                : Denomination.of(currency).orElse(new Denomination("", 2));
    }

    private static List<ElectionCopies.ImportedProject> projects(ElectionFile file, Contest contest) {
        return Stream.concat(
                        file.contest().projects().stream().map(project -> project(file, contest, project, null)),
                        file.withdrawn().stream()
                                .map(project ->
                                        project(file, contest, project, Words.say("recounting.withdrawnInFile"))))
                .toList();
    }

    private static ElectionCopies.ImportedProject project(
            ElectionFile file, Contest contest, Candidate project, @Nullable String withdrawnReason) {
        boolean unnamed = project.name().isBlank()
                || (project.name().equals(project.id()) && project.id().matches("\\d+"));
        return new ElectionCopies.ImportedProject(
                project.id(),
                project.cost(),
                new ProjectWording(
                        text(unnamed ? Words.say("recounting.unnamedProject", project.id()) : project.name(), 300),
                        text(file.descriptions().get(project.id()), 10_000),
                        text(file.categories().get(project.id()), 100),
                        LocalText.EMPTY,
                        LocalText.EMPTY),
                withdrawnReason,
                RecountConditions.ofProject(contest, project));
    }

    private static LocalText text(@Nullable String text, int most) {
        return LocalText.of(fit(Objects.requireNonNullElse(text, ""), most));
    }

    private static String fit(String text, int most) {
        String plain = text.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ").strip();
        return plain.codePointCount(0, plain.length()) <= most
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, most - 1)) + "…";
    }
}
