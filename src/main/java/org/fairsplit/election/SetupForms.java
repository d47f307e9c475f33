package org.fairsplit.election;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.commands.AdmissionCommand;
import org.fairsplit.election.commands.BallotCommand;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.ElectionCommand;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.election.commands.TermsCommand;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.election.commands.WordingCommand;
import org.fairsplit.election.conditions.ConditionForms;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.web.Form;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Translates the organiser's forms into commands. What cannot be read is left out, with an error in the form. */
final class SetupForms {
    private SetupForms() {}

    static Form filledWith(FieldValues values) {
        return new Form().setAll(values.asMap());
    }

    /** @param zone the one that applies if the form names none */
    static ElectionCommand election(Form form, ZoneId zone, @Nullable String newLogo) {
        Validation validation = form.validation();
        ZoneId chosenZone = TermsCommand.parseZone(form.sent("timeZone"), validation);
        return new ElectionCommand(
                new WordingCommand(
                        text(form, "title"),
                        text(form, "description"),
                        form.sent("organiser"),
                        form.sent("contact"),
                        validation.choice("language", form.sent("language"), Language.class, "election.language"),
                        form.sent("colour")),
                new TermsCommand(
                        form.value("currency").isEmpty()
                                ? null
                                : TermsCommand.parseCurrency(form.value("currency"), validation),
                        chosenZone,
                        TimeField.read(form, "opensAt", requireNonNullElse(chosenZone, zone)),
                        TimeField.read(form, "closesAt", requireNonNullElse(chosenZone, zone)),
                        form.sentFlag("publishAtOnce"),
                        form.sentFlag("takesPaper")),
                new AdmissionCommand(
                        validation.choice(
                                "identification",
                                form.sent("identification"),
                                Identification.class,
                                "election.identification"),
                        form.sent("requiredRole"),
                        form.sent("requiredGroup"),
                        form.sentFlag("rollOnly"),
                        form.sent("districtClaim")),
                picture(newLogo, form.checked("removeLogo")));
    }

    static BudgetCommand budget(Form form, Denomination money) {
        boolean draw = ConditionForms.choosesDraw(form);
        Funding funding = draw
                ? Funding.OPEN
                : form.validation().choice("funding", form.sent("funding"), Funding.class, "budget.funding");
        return new BudgetCommand(
                text(form, "name"),
                form.sent("district"),
                form.has("amount") && !draw ? amount(form, "amount", money) : null,
                form.sentNumber("minRanks"),
                form.sentNumber("maxRanks"),
                funding,
                rule(form),
                form.checked("mergeDistricts"),
                ConditionForms.budget(form, funding, money),
                new BallotCommand(
                        form.validation()
                                .choice("ballot", form.sent("ballot"), BallotFormat.Type.class, "budget.ballot"),
                        form.sentNumber("maxPoints"),
                        "".equals(form.sent("maxPointsPerProject"))
                                ? Integer.valueOf(0)
                                : form.sentNumber("maxPointsPerProject")));
    }

    /** The pages send an empty value for the recommended rule. */
    static @Nullable String rule(Form form) {
        return form.has("rule") && form.value("rule").isEmpty()
                ? Rules.recommended().id()
                : form.sent("rule");
    }

    static ProjectCommand project(Form form, Denomination money, @Nullable String newPicture) {
        return new ProjectCommand(
                form.sent("reference"),
                clearableAmount(form, "cost", money),
                text(form, "name"),
                text(form, "description"),
                text(form, "category"),
                text(form, "place"),
                text(form, "pictureAlt"),
                picture(newPicture, form.checked("removePicture")),
                ConditionForms.project(form, money),
                form.has("coordinates")
                        ? new Clearable<>(Coordinates.parse(form.value("coordinates"), form.validation()))
                        : null);
    }

    /**
     * Also readies the form to come back: fields that were not sent show what is saved, and it carries the saved
     * version, so that after a conflict it can be sent again on purpose.
     */
    static Edit edit(Form form, Form saved) {
        var edit = new Edit(form.sentNumber("version"), form.sent("reason"));
        form.set("version", saved.value("version")).fillFrom(saved);
        return edit;
    }

    /**
     * The picture that a form chose, now or before it came back with an error. A browser forgets a chosen file, so the
     * form carries the id of the stored picture instead.
     */
    static @Nullable String keptPicture(Form form, String field, @Nullable String justStored, Pictures pictures) {
        String earlier = form.value(field + "Kept");
        String id = justStored != null
                        || earlier.isEmpty()
                        || pictures.find(earlier, true).isEmpty()
                ? justStored
                : earlier;
        form.set(field + "Kept", id);
        return id;
    }

    private static TextCommand text(Form form, String field) {
        return TextCommand.ofFields(field, form::sent);
    }

    private static @Nullable Clearable<String> picture(@Nullable String newId, boolean removed) {
        return newId != null || removed ? new Clearable<>(newId) : null;
    }

    private static @Nullable Clearable<BigDecimal> clearableAmount(Form form, String field, Denomination money) {
        return form.has(field)
                ? new Clearable<>(form.value(field).isEmpty() ? null : amount(form, field, money))
                : null;
    }

    private static @Nullable BigDecimal amount(Form form, String field, Denomination money) {
        String typed = form.validation().required(field, form.value(field), 50, "amount.missing");
        try {
            return StoredAmount.toAmount(Amounts.parseIn(money.currency(), typed, money.decimals()), money);
        } catch (FormatException e) {
            form.validation().reject(field, e.problem());
            return null;
        }
    }
}
