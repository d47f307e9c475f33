package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fairsplit.access.Role;
import org.fairsplit.access.Staff;
import org.fairsplit.access.Teams;
import org.fairsplit.audit.Audit;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Form;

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

    /** What a new election's form starts with, and what a script may leave out. */
    public static Form defaults() {
        return Admission.BY_CODES
                .write(new Form())
                .set("language", Language.EN.code())
                .set("colour", "#" + Wording.DEFAULT_COLOUR)
                .set("publishAtOnce", true)
                .set("takesPaper", false)
                .set("minRanks", 1)
                .set("maxRanks", 5)
                .set("rule", "");
    }

    public static Form formOf(Election election) {
        return election.wording().write(frozenPart(election)).set("version", election.version());
    }

    /** With its first budget, which is for every voter. */
    public long create(Staff actor, Form form) {
        form.fillFrom(defaults());
        Wording wording = Wording.read(form);
        Terms terms = Terms.read(form);
        BudgetTerms budget = BudgetTerms.read(form, terms.denomination());
        Admission admission = Admission.read(form);
        String logoId = pictures.readLogo(form, "logo");
        form.requireValid();
        ElectionEntity election = ElectionEntity.create(Kind.VOTE, wording, terms, admission);
        election.logoId = logoId;
        BudgetEntity.create(election.id, firstBudgetName(wording.language()), budget);
        teams.assign(election.id, actor.id(), Role.ORGANISER);
        audit.record(election.id, actor.email(), "created", wording.title().main());
        return election.id;
    }

    /** After opening, only the wording can change, with a public reason. Fields that are not sent stay as they are. */
    public void update(Staff actor, long id, Form form) {
        String logoId = pictures.readLogo(form, "logo");
        ElectionEntity election = elections.forChange(id);
        Election before = elections.byId(id);
        Changes.requireCorrectable(election);
        Form saved = formOf(before);
        if (!election.state.beforeOpening()) {
            Fields.requireUnchanged(form, frozenPart(before));
        }
        Fields.requireSameVersion(form, saved);
        String changed = Changes.describe(form, saved, logoId != null || form.checked("removeLogo") ? "logo" : "");
        form.fillFrom(saved);
        Wording wording = Wording.read(form);
        if (election.state.beforeOpening()) {
            Terms terms = Terms.read(form);
            Admission admission = Admission.read(form);
            if (!admission.byCodes()
                    && sql.exists("select from code_batch where election_id = ? and not revoked", id)) {
                form.reject("identification", "Revoke the printed codes first, or their holders could vote twice.");
            }
            form.requireValid();
            rescale(
                    id,
                    terms.denomination().decimals()
                            - election.terms.denomination().decimals(),
                    form);
            election.terms = terms;
            election.admission = admission;
            audit.record(id, actor.email(), "settings-changed", changed);
        } else {
            String reason = Fields.readReason(form);
            form.requireValid();
            audit.announce(id, actor.email(), "corrected", wording.title().main(), reason);
            audit.record(id, actor.email(), "settings-changed", changed);
        }
        election.wording = wording;
        election.logoId = logoId != null || form.checked("removeLogo") ? logoId : election.logoId;
        election.version++;
        checklist.requireStillReady(elections.byId(id));
    }

    /** After how many days from the close voters' personal data is erased; an empty field means never. */
    public void setRetention(Staff actor, long id, Form form) {
        Integer days = form.value("eraseAfterDays").isEmpty()
                ? null
                : form.number("eraseAfterDays", 0, LONGEST_RETENTION_DAYS);
        form.requireValid();
        elections.forChange(id).eraseAfterDays = days;
        audit.record(id, actor.email(), "retention-set", days == null ? "until erased by hand" : days + " days");
    }

    public void markErased(String actor, long id) {
        elections.forChange(id).erasedAt = sql.now();
        audit.announce(id, actor, "erased", "", "");
    }

    private static Form frozenPart(Election election) {
        return election.admission().write(election.terms().write(new Form()));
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
    private static void rescale(long id, int extraDecimals, Form form) {
        if (extraDecimals == 0) {
            return;
        }
        UnaryOperator<Long> rescaled = amount -> {
            BigDecimal exact =
                    BigDecimal.valueOf(amount).movePointRight(extraDecimals).stripTrailingZeros();
            if (exact.scale() > 0 || exact.compareTo(BigDecimal.valueOf(Amounts.MAX_MINOR_UNITS)) > 0) {
                throw form.refuse(
                        "currency", "Some amounts cannot be written exactly in this currency. Round them first.");
            }
            return exact.longValue();
        };
        for (BudgetEntity budget : BudgetEntity.of(id)) {
            budget.terms = budget.terms.withAmount(rescaled.apply(Objects.requireNonNull(budget.terms.amount())));
        }
        for (ProjectEntity project : ProjectEntity.of(id)) {
            project.cost = project.cost == null ? null : rescaled.apply(project.cost);
        }
    }
}
