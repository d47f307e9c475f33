package org.fairsplit.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Quarkus's CSRF check is set to skip bodies that are not forms, so that JSON reaches the API, where a cookie signs
 * nobody in. Everywhere else, this refuses whatever that check would skip.
 */
public class FormsOnly {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> FORMS =
            Set.of(MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);

    private final Visit visit;

    FormsOnly(Visit visit) {
        this.visit = visit;
    }

    @ServerRequestFilter
    public void requireForm(ContainerRequestContext request) {
        if (visit.forApi() || SAFE_METHODS.contains(request.getMethod())) {
            return;
        }
        // Case matters here, because it does in Quarkus's check.
        MediaType type = request.getMediaType();
        if (type == null || !FORMS.contains(type.getType() + "/" + type.getSubtype())) {
            throw new Refusal(400, "");
        }
    }
}
