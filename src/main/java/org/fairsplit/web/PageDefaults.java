package org.fairsplit.web;

import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Nothing is cached unless its route says so, and a chosen language is remembered. */
public class PageDefaults {
    private final Visit visit;

    PageDefaults(Visit visit) {
        this.visit = visit;
    }

    @ServerResponseFilter
    public void apply(ContainerResponseContext response) {
        if (!response.getHeaders().containsKey("Cache-Control")) {
            response.getHeaders().putSingle("Cache-Control", "no-store");
        }
        visit.rememberChosenLanguage();
    }
}
