package org.fairsplit.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** The few kinds of answer that pages give. */
public final class Responses {
    public static final String HTML = "text/html;charset=UTF-8";

    private Responses() {}

    public static Response page(TemplateInstance page) {
        return page(200, page);
    }

    public static Response page(int status, TemplateInstance page) {
        return page(status, page.render().getBytes(StandardCharsets.UTF_8));
    }

    /** As bytes, because the server would encode a text one byte at a time. */
    public static Response page(int status, byte[] html) {
        return Response.status(status).type(HTML).entity(html).build();
    }

    /** Relative to the host, so it is right behind any proxy. */
    public static Response redirect(String path) {
        return Response.status(303).header("Location", path).build();
    }

    /** Runs what a form asks for. If the form turns out to have errors, its page comes back with them. */
    public static Response submit(Supplier<Response> action, Supplier<TemplateInstance> pageWithErrors) {
        try {
            return action.get();
        } catch (Invalid invalid) {
            return page(invalid.status(), pageWithErrors.get());
        }
    }

    public static Response download(String fileName, String mediaType, StreamingOutput content) {
        String safeName = fileName.replaceAll("[^A-Za-z0-9._-]", "-");
        return Response.ok(content, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + safeName + "\"")
                .build();
    }

    /** For content whose address changes when it does. */
    public static Response immutable(Object content, String mediaType) {
        return Response.ok(content, mediaType)
                .header("Cache-Control", "public, max-age=31536000, immutable")
                .build();
    }
}
