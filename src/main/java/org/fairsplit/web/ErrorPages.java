package org.fairsplit.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns every failure into a page that says what to do next, or into problem details for the API. */
public class ErrorPages {
    public static final int RETRY_AFTER_SECONDS = 5;
    private static final Set<Integer> EXPLAINED = Set.of(400, 401, 403, 404, 405, 409, 413, 422, 429, 500, 503);

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance error(String title, String message, boolean retry);
    }

    private final Visit visit;

    ErrorPages(Visit visit) {
        this.visit = visit;
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        List<Form.Problem> problems = refusal instanceof Invalid invalid ? invalid.problems() : List.of();
        return answer(refusal.status(), visit.forApi() ? refusal.getMessage() : Words.say(refusal.reason()), problems);
    }

    @ServerExceptionMapper
    public Response unroutable(WebApplicationException failure) {
        return answer(failure.getResponse().getStatus(), "", List.of());
    }

    @ServerExceptionMapper
    public Response failed(RuntimeException failure) {
        if (Sql.isOutage(failure)) {
            return answer(503, "", List.of());
        }
        Log.error("A request failed", failure);
        return answer(500, "", List.of());
    }

    /** The CSRF check refuses with no body at all. */
    @ServerResponseFilter
    public void explainEmptyRefusal(ContainerResponseContext response) {
        if (response.getStatus() >= 400 && !response.hasEntity()) {
            Response explained = answer(response.getStatus(), "", List.of());
            response.setEntity(explained.getEntity(), null, explained.getMediaType());
        }
    }

    private Response answer(int status, String message, List<Form.Problem> problems) {
        int explained = EXPLAINED.contains(status) ? status : status < 500 ? 400 : 500;
        String title = visit.texts().get("error." + explained + ".title");
        String detail = message.isEmpty() ? visit.texts().get("error." + explained + ".advice") : message;
        Response.ResponseBuilder answer = visit.forApi()
                ? Response.status(status).type("application/problem+json").entity(problem(status, message, problems))
                : Response.fromResponse(Responses.page(
                        status,
                        Templates.error(
                                title,
                                detail,
                                !visit.forStaff() && Set.of(400, 429, 500, 503).contains(status))));
        if (status == 429 || status == 503) {
            answer.header("Retry-After", RETRY_AFTER_SECONDS);
        } else if (status == 401) {
            answer.header("WWW-Authenticate", "Bearer");
        }
        return answer.build();
    }

    private static String problem(int status, String detail, List<Form.Problem> problems) {
        Response.Status known = Response.Status.fromStatusCode(status);
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", known == null ? "Unprocessable Content" : known.getReasonPhrase())
                .put("status", status);
        if (!detail.isEmpty()) {
            json.put("detail", detail);
        }
        problems.forEach(problem -> json.withArray("errors")
                .addObject()
                .put("field", problem.field())
                .put("message", problem.message()));
        return json.toString();
    }
}
