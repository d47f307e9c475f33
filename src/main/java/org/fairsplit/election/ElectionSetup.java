package org.fairsplit.election;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fairsplit.access.Role;
import org.fairsplit.access.Staff;
import org.fairsplit.access.Teams;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.ElectionCommand;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.TermsCommand;
import org.fairsplit.election.commands.WordingCommand;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Creates elections and changes their settings. */
@ApplicationScoped
@Transactional
public class ElectionSetup {
    private static final int LONGEST_RETENTION_DAYS = 3650;

    @Inject
    Elections elections;

    @Inject
    Checklist checklist;

    @Inject
    Pictures pictures;

    @Inject
    Teams teams;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** What a new election's form starts with. */
    public static Form defaults() {
        return SetupForms.filledWith(
                        new FieldValues().with(WordingCommand.BLANK).with(Admission.BY_CODES))
                .set("publishAtOnce", true)
                .set("takesPaper", false)
                .set("minRanks", BudgetCommand.BLANK.minRanks())
                .set("maxRanks", BudgetCommand.BLANK.maxRanks())
                .set("ballot", BallotFormat.RANKING.ballot().id())
                .set("maxPoints", BallotFormat.RANKING.maxPoints());
    }

    public static Form formOf(Election election) {
        Terms terms = election.terms();
        ZoneId zone = election.zone();
        Form form =
                SetupForms.filledWith(frozenPart(terms, election.admission()).with(election.wording()));
        TimeField.offerOffsets(form, "opensAt", ClockTime.of(terms.opensAt(), zone), zone);
        TimeField.offerOffsets(form, "closesAt", ClockTime.of(terms.closesAt(), zone), zone);
        return form.set("version", election.version());
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public long create(Staff actor, Form form) {
        form.fillFrom(defaults());
        ElectionCommand command = SetupForms.election(form, ZoneOffset.UTC, logoOf(form));
        Denomination money = requireNonNullElse(command.terms().denomination(), TermsCommand.NO_CURRENCY);
        return create(actor, command, SetupForms.budget(form, money), form.validation());
    }

    /** With its first budget, which is named for the whole community. */
    public long create(Staff actor, ElectionCommand command, BudgetCommand firstBudget, Validation validation) {
        Wording wording = command.wording().applyTo(WordingCommand.BLANK, validation);
        boolean draw = !Validation.clean(firstBudget.conditions().drawSource()).isEmpty()
                || validation.of("drawSource").isPresent();
        Terms terms = (draw ? withoutNeedOfCurrency(command.terms()) : command.terms()).create(validation);
        if (firstBudget.funding() == null) {
            validation.reject("funding", "budget.funding");
        }
        BudgetTerms budget = firstBudget.applyTo(BudgetCommand.BLANK, terms.denomination(), validation);
        Admission admission = command.admission().applyTo(Admission.BY_CODES, validation);
        validation.requireValid();

        ElectionEntity election = ElectionEntity.create(Kind.VOTE, wording, terms, admission);
        election.logoId = Clearable.apply(command.logo(), null);
        BudgetEntity.create(election.id, firstBudgetName(wording.language()), budget);
        teams.assign(election.id, actor.id(), Role.ORGANISER);
        audit.record(election.id, actor.email(), "created", wording.title().main());
        return election.id;
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public void update(Staff actor, long id, Form form) {
        Election election = elections.byId(id);
        ElectionCommand command = SetupForms.election(form, election.zone(), logoOf(form));
        update(actor, id, command, SetupForms.edit(form, formOf(election)), form.validation());
    }

    /** After opening, only the wording can change, with a public reason. */
    public void update(Staff actor, long id, ElectionCommand command, Edit edit, Validation validation) {
        ElectionEntity election = elections.forChangeUntilClose(id);
        Changes.requireCorrectable(election);
        boolean frozen = !election.state.beforeOpening();
        Wording wording = command.wording().applyTo(election.wording, validation);
        // Frozen terms are only compared: opening and closing within one minute would fail their check.
        Terms terms = command.terms().applyTo(election.terms, frozen ? new Validation() : validation);
        Admission admission = command.admission().applyTo(election.admission, validation);
        if (frozen) {
            Changes.requireUnchanged(
                    frozenPart(election.terms, election.admission), frozenPart(terms, admission), validation);
        } else if (hasCodesThatWouldDouble(id, admission)) {
            validation.reject("identification", "election.codesInUse");
        }
        FieldValues before = frozenPart(election.terms, election.admission).with(election.wording);
        FieldValues after = frozenPart(terms, admission).with(wording);
        Changes.requireSameVersion(edit, election.version, before, after, validation);
        String reason = frozen ? Changes.requireReason(edit.reason(), validation) : "";
        validation.requireValid();

        if (frozen) {
            audit.announce(id, actor.email(), "corrected", wording.title().main(), reason);
        } else {
            rescale(
                    id,
                    terms.denomination().decimals()
                            - election.terms.denomination().decimals(),
                    validation);
            if (admission.byLink() && !election.admission.byLink()) {
                // The address is all that a voter needs, so it must not be one that was public or can be guessed.
                election.slug = Slugs.unused(true, wording.title().main());
            }
            election.terms = terms;
            election.admission = admission;
        }
        election.wording = wording;
        election.logoId = Clearable.apply(command.logo(), election.logoId);
        election.version++;
        audit.record(
                id,
                actor.email(),
                "settings-changed",
                Changes.describe(before, after, command.logo() == null ? null : Message.of("auditSetup.logo")));
        checklist.requireStillReady(elections.byId(id));
    }

    public void setRetention(Staff actor, long id, Form form) {
        setRetention(
                actor,
                id,
                form.value("eraseAfterDays").isEmpty() ? null : form.sentNumber("eraseAfterDays"),
                form.validation());
    }

    /** @param days from the close until voters' personal data is erased; null for never */
    public void setRetention(Staff actor, long id, @Nullable Integer days, Validation validation) {
        if (days != null) {
            validation.within("eraseAfterDays", days, 0, LONGEST_RETENTION_DAYS);
        }
        validation.requireValid();
        elections.forChange(id).eraseAfterDays = days;
        audit.record(
                id,
                actor.email(),
                "retention-set",
                days == null ? Message.of("auditSetup.keptUntilErased") : Message.of("auditSetup.keptDays", days));
    }

    public void markErased(String actor, long id) {
        elections.forChange(id).erasedAt = sql.now();
        audit.announce(id, actor, "erased", "", "");
    }

    /** Its callers start no transaction, so the logo stays stored when the form is refused. */
    private @Nullable String logoOf(Form form) {
        return SetupForms.keptPicture(form, "logo", pictures.readLogo(form, "logo"), pictures);
    }

    /** A code of someone on the roll is theirs however else they come in. Nobody knows whose an anonymous one is. */
    private boolean hasCodesThatWouldDouble(long id, Admission admission) {
        return !admission.byCodes() && sql.exists("""
                select from voter where election_id = ? and code_hash is not null and not revoked and (name is null or ?)""", id, !admission.takesCodes());
    }

    /** A draw shares out no money. The checklist asks for a currency once there is any. */
    private static TermsCommand withoutNeedOfCurrency(TermsCommand terms) {
        return new TermsCommand(
                requireNonNullElse(terms.denomination(), TermsCommand.NO_CURRENCY),
                terms.timeZone(),
                terms.opensAt(),
                terms.closesAt(),
                terms.publishAtOnce(),
                terms.takesPaper());
    }

    private static FieldValues frozenPart(Terms terms, Admission admission) {
        return new FieldValues().with(terms).with(admission);
    }

    private static LocalText firstBudgetName(Language main) {
        Function<Language, String> name = language -> Texts.in(language).get("election.everyone");
        return new LocalText(
                name.apply(main),
                Arrays.stream(Language.values())
                        .filter(language -> language != main)
                        .collect(Collectors.toMap(language -> language, name)));
    }

    /** In a currency with other decimals, 100 must stay 100. */
    private static void rescale(long id, int extraDecimals, Validation validation) {
        if (extraDecimals == 0) {
            return;
        }
        UnaryOperator<Long> rescaled = amount -> {
            BigDecimal exact =
                    BigDecimal.valueOf(amount).movePointRight(extraDecimals).stripTrailingZeros();
            if (exact.scale() > 0 || exact.compareTo(BigDecimal.valueOf(Amounts.MAX_MINOR_UNITS)) > 0) {
                throw validation.reject("currency", "election.inexact").refusal();
            }
            return exact.longValue();
        };
        for (BudgetEntity budget : BudgetEntity.of(id)) {
            Long amount = budget.terms.amount();

            budget.terms = budget.terms
                    .withAmount(amount == null ? null : rescaled.apply(amount))
                    .withConditions(budget.terms.conditions().rescaled(rescaled));
        }
        for (ProjectEntity project : ProjectEntity.of(id)) {
            project.cost = project.cost == null ? null : rescaled.apply(project.cost);
            Long minimum = project.conditions.minimum();
            project.conditions = project.conditions.withMinimum(minimum == null ? null : rescaled.apply(minimum));
        }
    }
}
