package org.fairsplit.results.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.organising.TurnoutReport;
import org.fairsplit.organising.TurnoutReports;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The report for the council, as one page to print and as one workbook. */
@Path("/staff/elections/{electionId}/results")
public class ReportResource {
    @Inject
    Elections elections;

    @Inject
    ElectionResults electionResults;

    @Inject
    TurnoutReports turnouts;

    @Inject
    Visit visit;

    @GET
    @Path("report/preview")
    @Allow(Audience.READERS)
    public Response page(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(ResultTemplates.report(
                election,
                electionResults.in(visit.texts(), election),
                election.staffPath() + "/results/report.xlsx?in="
                        + visit.language().code(),
                turnout(election)));
    }

    /** In the election's language, unless {@code in} names another. */
    @GET
    @Path("report.xlsx")
    @Allow(Audience.READERS)
    public Response workbook(@RestPath long electionId, @RestQuery @Nullable String in) {
        Election election = elections.byId(electionId);
        Texts texts = Texts.in(Language.fromCode(requireNonNullElse(in, "")).orElse(election.language()));
        var report = new ReportSheets(election, electionResults.in(texts, election), turnout(election), texts);
        return Responses.download(election.slug() + "-report.xlsx", SheetWriter.XLSX_MEDIA_TYPE, report::write);
    }

    private @Nullable TurnoutReport turnout(Election election) {
        return election.recount() ? null : turnouts.of(election);
    }
}
