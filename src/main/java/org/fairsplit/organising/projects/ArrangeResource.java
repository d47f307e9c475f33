package org.fairsplit.organising.projects;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Moves several projects to another budget, or removes them. */
@Path("/staff/elections/{electionId}/arrange")
public class ArrangeResource {
    @CheckedTemplate(basePath = "organising")
    static class Templates {
        static native TemplateInstance arrange(Election election, Form form);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ProjectSetup setup;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        if (!election.state().beforeOpening()) {
            throw Refusal.because("arrange.tooLate");
        }
        return Responses.page(Templates.arrange(election, new Form()));
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response arrange(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        List<Integer> chosen = election.projects().stream()
                .filter(project ->
                        form.checked("project." + project.number()) || form.checked("all." + project.budgetId()))
                .map(Project::number)
                .toList();

        return Responses.submit(
                () -> {
                    if (form.checked("remove")) {
                        setup.removeAll(staff.person(), electionId, chosen, form.validation());
                        visit.notice(Words.say("arrange.removed", chosen.size()));
                    } else {
                        Long target = form.value("budgetId").matches("\\d{1,18}")
                                ? Long.valueOf(form.value("budgetId"))
                                : null;
                        setup.move(staff.person(), electionId, chosen, target, form.validation());
                        visit.notice(Words.say("arrange.moved", chosen.size()));
                    }
                    return Responses.redirect(election.staffPath() + "/budgets");
                },
                () -> Templates.arrange(election, form));
    }
}
