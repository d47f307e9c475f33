package org.fairsplit.api;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.Election;
import org.fairsplit.election.Terms;
import org.fairsplit.election.Wording;

@Schema(name = "Election")
public record ElectionView(
        @Schema(description = "Names it in the routes that need a token.")
        long id,

        @Schema(description = "Names it in public routes and addresses. It never changes.")
        String slug,

        @Schema(description = "Its public page.") String url,

        @Schema(enumeration = {"vote", "rehearsal", "recount"})
        String kind,

        @Schema(enumeration = {"draft", "scheduled", "open", "closed", "counted", "published", "cancelled"})
        String state,

        @Schema(description = "Rises with each change of the settings.")
        int version,

        String title,
        @Schema(description = "Markdown.") String description,
        String organiser,
        String contact,
        String language,
        String colour,
        @Schema(description = Translations.ABOUT) Map<String, Translations.ElectionTexts> translations,
        @Schema(description = "ISO 4217.") String currency,
        String timeZone,
        Instant opensAt,
        Instant closesAt,
        boolean publishAtOnce,
        boolean takesPaper,

        @Schema(
                description = ElectionRequests.IDENTIFICATION,
                enumeration = {"codes", "email", "register", "link", "accounts"})
        String identification,

        List<BudgetView> budgets) {

    static ElectionView of(Election election, String publicUrl) {
        Wording wording = election.wording();
        Terms terms = election.terms();
        return new ElectionView(
                election.id(),
                election.slug(),
                publicUrl + election.path(),
                election.kind().name().toLowerCase(Locale.ROOT),
                election.shownState().id(),
                election.version(),
                wording.title().main(),
                wording.description().main(),
                wording.organiser(),
                wording.contact(),
                wording.language().code(),
                "#" + wording.colour(),
                Translations.of(wording),
                terms.denomination().currency(),
                terms.timeZone().getId(),
                terms.opensAt(),
                terms.closesAt(),
                terms.publishAtOnce(),
                terms.takesPaper(),
                election.admission().identification().name().toLowerCase(Locale.ROOT),
                election.budgets().stream()
                        .map(budget -> BudgetView.of(election, budget))
                        .toList());
    }
}
