package org.fairsplit.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.platform.Version;
import org.fairsplit.web.Responses;

/** The checker as one file that needs no server: the scripts of the site's own button, joined unchanged. */
@Path("/" + CheckerResource.FILE)
public class CheckerResource {
    static final String FILE = "fairsplit-checker.html";

    @CheckedTemplate(basePath = "checker")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance offline(
                List<String> styles, Map<String, String> scripts, String messages, String version);
    }

    @Inject
    Checker checker;

    @GET
    @Allow(Audience.ANYONE)
    public Response download() {
        Map<String, String> scripts = new LinkedHashMap<>();
        checker.scripts().forEach(name -> scripts.put(name, Checker.source(name)));
        // Inside single quotes the JSON keeps its double ones, and stays readable.
        String messages = checker.messages().replace("&", "&amp;").replace("'", "&#39;");
        List<String> styles = List.of(Checker.source("checker/offline.css"), Checker.source("checker/checker.css"));
        byte[] file = Templates.offline(styles, scripts, messages, Version.current())
                .render()
                .getBytes(UTF_8);
        return Responses.download(FILE, Responses.HTML, out -> out.write(file));
    }
}
