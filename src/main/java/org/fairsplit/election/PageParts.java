package org.fairsplit.election;

import io.quarkus.arc.All;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what other features add to a page. */
@ApplicationScoped
public class PageParts {
    @Inject
    @All
    List<PagePart> parts;

    public List<RawString> at(PagePart.Place place, Election election) {
        return rendered(part -> part.at(place, election));
    }

    List<RawString> on(Project project, Election election) {
        return rendered(part -> part.on(project, election));
    }

    TemplateInstance sharedWith(TemplateInstance publicPage, Election election) {
        parts.forEach(part -> part.share(election, publicPage));
        return publicPage;
    }

    private List<RawString> rendered(Function<PagePart, @Nullable TemplateInstance> drawing) {
        return parts.stream()
                .map(drawing)
                .filter(Objects::nonNull)
                .map(part -> new RawString(part.render()))
                .toList();
    }
}
