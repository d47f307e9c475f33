package org.fairsplit.api;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairsplit.election.Identification;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.commands.AdmissionCommand;
import org.fairsplit.election.commands.BallotCommand;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.election.commands.ElectionCommand;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.TermsCommand;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.election.commands.WordingCommand;
import org.fairsplit.language.Language;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Translates requests into commands. What cannot be read is left out, with a violation. */
final class Commands {
    private Commands() {}

    static ElectionCommand election(ElectionRequests.NewElection draft, Validation validation) {
        return election(
                new ElectionRequests.ElectionChange(
                        draft.title(),
                        draft.description(),
                        draft.organiser(),
                        draft.contact(),
                        draft.language(),
                        draft.colour(),
                        draft.translations(),
                        draft.currency(),
                        draft.timeZone(),
                        draft.opensAt(),
                        draft.closesAt(),
                        draft.publishAtOnce(),
                        draft.takesPaper(),
                        draft.identification(),
                        draft.requiredRole(),
                        draft.requiredGroup(),
                        draft.rollOnly(),
                        draft.districtClaim(),
                        null,
                        null),
                validation);
    }

    static ElectionCommand election(ElectionRequests.ElectionChange change, Validation validation) {
        return new ElectionCommand(
                new WordingCommand(
                        text(change.title(), change.translations(), Translations.ElectionTexts::title),
                        text(change.description(), change.translations(), Translations.ElectionTexts::description),
                        change.organiser(),
                        change.contact(),
                        validation.choice("language", change.language(), Language.class, "election.language"),
                        change.colour()),
                new TermsCommand(
                        TermsCommand.parseCurrency(change.currency(), validation),
                        TermsCommand.parseZone(change.timeZone(), validation),
                        ClockTime.parse(change.opensAt(), "opensAt", validation),
                        ClockTime.parse(change.closesAt(), "closesAt", validation),
                        change.publishAtOnce(),
                        change.takesPaper()),
                new AdmissionCommand(
                        validation.choice(
                                "identification",
                                change.identification(),
                                Identification.class,
                                "election.identification"),
                        change.requiredRole(),
                        change.requiredGroup(),
                        change.rollOnly(),
                        change.districtClaim()),
                null);
    }

    static BudgetCommand firstBudget(ElectionRequests.NewElection draft, Validation validation) {
        return budget(
                new BudgetRequests.BudgetInput(
                        null,
                        null,
                        null,
                        draft.amount(),
                        draft.funding(),
                        draft.rule(),
                        draft.minRanks(),
                        draft.maxRanks(),
                        null,
                        null,
                        null,
                        draft.conditions(),
                        draft.ballot(),
                        draft.maxPoints(),
                        draft.maxPointsPerProject()),
                validation);
    }

    static BudgetCommand budget(BudgetRequests.BudgetInput budget, Validation validation) {
        return new BudgetCommand(
                text(budget.name(), budget.translations(), Translations.BudgetTexts::name),
                budget.district(),
                budget.amount() == null ? null : budget.amount().value(),
                budget.minRanks(),
                budget.maxRanks(),
                validation.choice("funding", budget.funding(), Funding.class, "budget.funding"),
                budget.rule(),
                Boolean.TRUE.equals(budget.mergeDistricts()),
                BudgetConditionsJson.command(budget.conditions()),
                new BallotCommand(
                        validation.choice("ballot", budget.ballot(), BallotFormat.Type.class, "budget.ballot"),
                        budget.maxPoints(),
                        budget.maxPointsPerProject()));
    }

    static ProjectCommand project(BudgetRequests.ProjectInput row, Validation validation) {
        return project(
                new BudgetRequests.ProjectChange(
                        row.reference(),
                        row.name(),
                        row.cost(),
                        row.description(),
                        row.category(),
                        row.place(),
                        row.translations(),
                        null,
                        null,
                        row.minimum(),
                        row.exclusiveGroup(),
                        row.coordinates()),
                validation);
    }

    static ProjectCommand project(BudgetRequests.ProjectChange project, Validation validation) {
        return new ProjectCommand(
                project.reference(),
                project.cost() == null ? null : new Clearable<>(project.cost().value()),
                text(project.name(), project.translations(), Translations.ProjectTexts::name),
                text(project.description(), project.translations(), Translations.ProjectTexts::description),
                text(project.category(), project.translations(), Translations.ProjectTexts::category),
                text(project.place(), project.translations(), Translations.ProjectTexts::place),
                TextCommand.UNCHANGED,
                null,
                BudgetConditionsJson.command(project.minimum(), project.exclusiveGroup()),
                CoordinatesJson.command(project.coordinates(), validation));
    }

    static <T> TextCommand text(
            @Nullable String main, @Nullable Map<String, T> translations, Function<T, @Nullable String> part) {
        if (translations == null) {
            return TextCommand.of(main);
        }
        Map<Language, String> given = new EnumMap<>(Language.class);
        translations.forEach((code, texts) ->
                given.compute(language(code), (unused, none) -> texts == null ? null : part.apply(texts)));
        return new TextCommand(main, given);
    }

    private static Language language(String code) {
        return Language.fromCode(code)
                .orElseThrow(() -> StrictJson.invalid(
                        "translations." + code,
                        Arrays.stream(Language.values())
                                .map(Language::code)
                                .collect(Collectors.joining(", ", "The languages are: ", "."))));
    }
}
