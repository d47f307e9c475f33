package org.fairsplit.access;

import io.quarkus.logging.Log;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Overload;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;

/** Holds every request to its route's {@link Allow}. */
public class AccessGuard {
    private final Visit visit;
    private final SignIn signIn;
    private final Teams teams;
    private final CurrentStaff current;

    AccessGuard(Visit visit, SignIn signIn, Teams teams, CurrentStaff current) {
        this.visit = visit;
        this.signIn = signIn;
        this.teams = teams;
        this.current = current;
    }

    /** Checks large requests before their body is read, so that a stranger's upload never reaches the disk. */
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Optional<Response> checkBeforeUpload(ContainerRequestContext request, ResourceInfo route) {
        return Overload.large(visit) ? check(request, route) : Optional.empty();
    }

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Optional<Response> check(ContainerRequestContext request, ResourceInfo route) {
        Allow rule = route.getResourceMethod().getAnnotation(Allow.class);
        if (rule == null) {
            throw new Refusal(403, "");
        }
        if (rule.value() == Audience.ANYONE) {
            return Optional.empty();
        }
        Staff staff = signIn.identify().orElse(null);
        if (staff == null) {
            if (visit.forApi()) {
                throw new Refusal(401, "Send a valid token in the header Authorization: Bearer TOKEN.");
            }
            List<Form.Entry> typed = Overload.large(visit) ? List.of() : typedOnThisSite(request);
            if (!typed.isEmpty()) {
                return Optional.of(Responses.page(403, AccessTemplates.expired(typed)));
            }
            return Optional.of(Responses.redirect(
                    SignIn.pageLeadingTo(request.getMethod().equals("GET") ? visit.path() : "/staff")));
        }
        Role role = rule.value().needsElection() ? roleIn(request, staff) : null;
        current.set(staff, role);
        if (!rule.value().admits(staff, role)) {
            Log.infof("Account %d was refused %s", staff.id(), route.getResourceMethod());
            throw new Refusal(403, Message.of("access.wrongRole"));
        }
        return Optional.empty();
    }

    /**
     * What was typed into a form whose session expired, for sending again. It checks the CSRF token itself, because
     * Quarkus does so only later.
     */
    private List<Form.Entry> typedOnThisSite(ContainerRequestContext request) {
        Form form = visit.form();
        if (!request.getMethod().equals("POST")
                || visit.browser().isEmpty()
                || !form.raw("csrf-token").equals(visit.browser())) {
            return List.of();
        }
        return form.entries().stream()
                .filter(entry -> !entry.field().matches("(?i)csrf-token|.*password"))
                .toList();
    }

    /** Answers 404 for another team's election, so that its existence does not show. */
    private Role roleIn(ContainerRequestContext request, Staff staff) {
        String id = request.getUriInfo().getPathParameters().getFirst("electionId");
        if (id == null || !id.matches("\\d{1,18}")) {
            throw Refusal.notFound();
        }
        return teams.roleOf(staff, Long.parseLong(id)).orElseThrow(Refusal::notFound);
    }
}
