package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairsplit.access.Role;
import org.fairsplit.access.Staff;
import org.fairsplit.access.Teams;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Elections that start from something else: last year's, a draft to rehearse, or an uploaded file. */
@ApplicationScoped
@Transactional
public class ElectionCopies {
    /** Such as 2026 or 2026/27. */
    private static final Pattern YEARS = Pattern.compile("(?<!\\d)(2[01]\\d\\d)(?:([/–-])(\\d\\d))?(?!\\d)");

    private static final Duration REHEARSAL_LENGTH = Duration.ofDays(7);

    /** A project of an uploaded file. A withdrawn one has a reason. */
    public record ImportedProject(
            String reference,
            @Nullable Long cost,
            ProjectWording wording,
            @Nullable String withdrawnReason,
            ProjectConditions conditions) {
        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public ImportedProject(
                String reference, @Nullable Long cost, ProjectWording wording, @Nullable String withdrawnReason) {
            this(reference, cost, wording, withdrawnReason, ProjectConditions.NONE);
        }
    }

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Teams teams;

    @Inject
    Event<ElectionEvent> events;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public long copy(Staff actor, long id, Form form) {
        return copy(
                actor,
                id,
                form.value("title"),
                form.checked("withProjects"),
                form.checked("withTeam"),
                form.validation());
    }

    /** The title with its years moved on as far as the copy's dates are or, if it names none, with the copy's year. */
    public String titleForCopy(Election source) {
        return movedOn(source.title().main(), source, yearsToCopy(source));
    }

    /** The translations' years move on too. Beside any title but the proposed one, they are flagged as outdated. */
    private static LocalText titleOfCopy(Election source, String title, long years) {
        LocalText old = source.title();
        if (title.equals(old.main())) {
            return old;
        }
        Map<Language, String> translations = new HashMap<>(old.translations());
        translations.replaceAll((language, words) -> movedOn(words, source, years));
        return new LocalText(
                title,
                translations,
                title.equals(movedOn(old.main(), source, years)) ? old.outdated() : translations.keySet());
    }

    private static String movedOn(String title, Election source, long years) {
        int year = source.terms().closesAt().atZone(source.zone()).getYear();
        String moved = YEARS.matcher(title).replaceAll(found -> {
            long first = Long.parseLong(found.group(1));
            if (Math.abs(first - year) > 5) {
                return "$0";
            }
            String second = found.group(3) == null
                    ? ""
                    : "$2" + String.format(Locale.ROOT, "%02d", (Long.parseLong(found.group(3)) + years) % 100);
            return (first + years) + second;
        });
        return moved.equals(title) && title.length() <= 195 ? title + " " + (year + years) : moved;
    }

    private long yearsToCopy(Election source) {
        ZonedDateTime opens = source.terms().opensAt().atZone(source.zone()).truncatedTo(ChronoUnit.MINUTES);
        return Math.max(0, ChronoUnit.YEARS.between(opens, sql.now().atZone(source.zone()))) + 1;
    }

    /** A new draft with the same settings and budgets, whole years later. Voters and ballots are never copied. */
    public long copy(
            Staff actor, long id, String newTitle, boolean withProjects, boolean withTeam, Validation validation) {
        Election source = elections.byId(id);
        if (source.kind() != Kind.VOTE) {
            throw Refusal.because("lifecycle.notCopyable");
        }
        String title = validation.required("title", newTitle, 200, "election.copyTitle");
        validation.requireValid();
        ZonedDateTime opens = source.terms().opensAt().atZone(source.zone()).truncatedTo(ChronoUnit.MINUTES);
        ZonedDateTime closes = source.terms().closesAt().atZone(source.zone()).truncatedTo(ChronoUnit.MINUTES);
        long years = yearsToCopy(source);
        Wording old = source.wording();
        ElectionEntity copy = ElectionEntity.create(
                Kind.VOTE,
                new Wording(
                        titleOfCopy(source, title, years),
                        old.description(),
                        old.organiser(),
                        old.contact(),
                        old.language(),
                        old.colour()),
                source.terms()
                        .between(
                                opens.plusYears(years).toInstant(),
                                closes.plusYears(years).toInstant()),
                source.admission());
        copy.eraseAfterDays = source.eraseAfterDays();
        fill(copy, source, withProjects);
        for (Teams.Member member : withTeam ? teams.of(id) : List.<Teams.Member>of()) {
            teams.assign(copy.id, member.accountId(), member.role());
        }
        teams.assign(copy.id, actor.id(), Role.ORGANISER);
        audit.record(
                copy.id,
                actor.email(),
                "created",
                Message.of(
                        withTeam ? "auditSetup.copyWithTeam" : "auditSetup.copy",
                        source.title().main()));
        audit.record(id, actor.email(), "copied", title);
        return copy.id;
    }

    /** A separate election with its own box, so its ballots cannot reach the real count. It replaces the last one. */
    public long rehearse(Staff actor, long id) {
        Election source = elections.holdAloneUntilClose(id);
        if (source.kind() != Kind.VOTE || !source.state().beforeOpening()) {
            throw Refusal.because("lifecycle.notRehearsable");
        }
        elections.rehearsalOf(id).ifPresent(earlier -> lifecycle.delete(actor.email(), earlier.id()));
        Instant now = sql.now();
        ElectionEntity rehearsal = ElectionEntity.create(
                Kind.REHEARSAL,
                source.wording(),
                source.terms().between(now, now.plus(REHEARSAL_LENGTH)),
                Admission.BY_CODES);
        rehearsal.rehearsalOf = id;
        fill(rehearsal, source, true);

        audit.record(id, actor.email(), "rehearsal-started", "");
        return rehearsal.id;
    }

    /** A closed election with one budget, for the caller to fill its box. Projects are numbered from 1 in their order. */
    public Election recount(
            Staff actor,
            Wording wording,
            Denomination denomination,
            BudgetTerms terms,
            List<ImportedProject> projects) {
        Instant now = sql.now();
        ElectionEntity recount = ElectionEntity.create(
                Kind.RECOUNT,
                wording,
                new Terms(denomination, ZoneId.of("UTC"), now, now, true, false),
                Admission.BY_CODES);
        BudgetEntity budget = BudgetEntity.create(recount.id, wording.title(), terms);
        int number = 0;
        for (ImportedProject project : projects) {
            ProjectEntity.create(
                                    budget,
                                    ++number,
                                    new ProjectDetails(
                                            project.reference(),
                                            project.cost(),
                                            project.wording(),
                                            null,
                                            project.conditions(),
                                            null))
                            .withdrawnReason =
                    project.withdrawnReason();
        }
        lifecycle.startSealed(recount);
        teams.assign(recount.id, actor.id(), Role.ORGANISER);
        audit.announce(recount.id, actor.email(), "imported", "", "");
        return elections.byId(recount.id);
    }

    private void fill(ElectionEntity copy, Election source, boolean withProjects) {
        copy.logoId = source.logoId();
        copy.country = ElectionEntity.<ElectionEntity>findById(source.id()).country;
        ElectionEntity.flush();
        events.fire(new ElectionEvent.Copied(source, copy.id));
        for (Budget budget : source.budgets()) {
            BudgetEntity copied = BudgetEntity.create(copy.id, budget.name(), budget.terms());
            for (Project project : withProjects ? budget.standing() : List.<Project>of()) {
                ProjectEntity.create(copied, project.number(), ProjectDetails.of(project));
            }
        }
    }
}
