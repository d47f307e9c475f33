package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.jspecify.annotations.Nullable;

/** What the overview says about mail. */
@ApplicationScoped
class MailParts implements PagePart {
    @CheckedTemplate(basePath = "mail", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance warnings(Election election, List<String> warnings);

        static native TemplateInstance tile(Election election, MailProgress mail);
    }

    @Inject
    MailForecast forecast;

    @Inject
    MailReport report;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        if (!election.admission().byEmail()) {
            return null;
        }
        return switch (place) {
            case OVERVIEW_TOP -> Templates.warnings(election, forecast.warnings(election));
            case OVERVIEW_TILES ->
                election.erasedAt() == null ? Templates.tile(election, report.progress(election.id())) : null;
            default -> null;
        };
    }
}
