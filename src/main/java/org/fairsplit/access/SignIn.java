package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairsplit.audit.Audit;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** Finds out who is asking: by session cookie on pages, and by bearer token, never a cookie, on the API. */
@ApplicationScoped
@Named
public class SignIn {
    private static final String COOKIE = "staff";
    private static final String BEARER = "Bearer ";

    private final Visit visit;
    private final StaffTokens tokens;
    private final Audit audit;
    private final boolean providerConfigured;

    SignIn(
            Visit visit,
            StaffTokens tokens,
            Audit audit,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean providerConfigured) {
        this.visit = visit;
        this.tokens = tokens;
        this.audit = audit;
        this.providerConfigured = providerConfigured;
    }

    static String pageLeadingTo(String path) {
        return "/staff/sign-in"
                + (path.equals("/staff") ? "" : "?next=" + URLEncoder.encode(path, StandardCharsets.UTF_8));
    }

    /** Only a staff page of this site, so that a link cannot send someone elsewhere. */
    static String safeDestination(@Nullable String next) {
        return next != null && next.matches("/staff(/[\\w-]+)*") ? next : "/staff";
    }

    /** Built-in accounts are off when an identity provider is set. */
    public boolean builtIn() {
        return !providerConfigured;
    }

    void requireBuiltIn() {
        if (!builtIn()) {
            throw Refusal.notFound();
        }
    }

    Optional<Staff> identify() {
        if (!builtIn()) {
            return Optional.empty();
        }
        if (visit.forApi()) {
            return visit.header("Authorization")
                    .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                    .flatMap(header -> tokens.holder(
                            StaffTokens.Kind.API,
                            header.substring(BEARER.length()).strip()));
        }
        return visit.cookie(COOKIE).flatMap(token -> tokens.holder(StaffTokens.Kind.SESSION, token));
    }

    void start(Staff staff) {
        visit.cookie(COOKIE).ifPresent(tokens::spend);
        visit.setCookie(COOKIE, tokens.issue(StaffTokens.Kind.SESSION, staff.id(), ""), "/staff");
        audit.record(null, staff.email(), "signed-in", "");
    }

    /** Signs this browser out, and sends it on to a path of this site. */
    public Response end(Staff staff, String destination) {
        visit.cookie(COOKIE).ifPresent(tokens::spend);
        visit.clearCookie(COOKIE, "/staff");
        audit.record(null, staff.email(), "signed-out", "");
        return Responses.redirect(destination);
    }
}
