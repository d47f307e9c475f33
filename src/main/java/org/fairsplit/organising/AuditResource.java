package org.fairsplit.organising;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.audit.Audit;
import org.fairsplit.audit.AuditEntry;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Sheets;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The audit log of one election, and the administrator's log of everything. */
@Path("/staff")
public class AuditResource {
    /** @param what the action in words; empty for one that this release does not know */
    record Line(AuditEntry entry, String what) {
        static Line of(AuditEntry entry) {
            String key = "auditAction." + entry.action;
            return new Line(entry, Words.knows(key) ? Words.say(key) : "");
        }
    }

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @GET
    @Path("audit")
    @Allow(Audience.ADMINISTRATORS)
    public Response everything(@RestQuery @Nullable Long before, @RestQuery @Nullable String format) {
        return answer(null, before, format);
    }

    @GET
    @Path("elections/{electionId}/audit")
    @Allow(Audience.READERS)
    public Response ofElection(
            @RestPath long electionId, @RestQuery @Nullable Long before, @RestQuery @Nullable String format) {
        return answer(elections.byId(electionId), before, format);
    }

    private Response answer(@Nullable Election election, @Nullable Long before, @Nullable String format) {
        Long electionId = election == null ? null : election.id();
        if (format != null) {
            audit.record(electionId, staff.person().email(), "audit-exported", "");
            return Sheets.download(
                    election == null ? "audit" : election.slug() + "-audit",
                    format,
                    sheet -> audit.export(electionId, sheet::row));
        }
        List<AuditEntry> entries = audit.before(electionId, before == null ? Long.MAX_VALUE : before);
        Long older = entries.size() == Audit.PAGE_SIZE ? entries.get(entries.size() - 1).id : null;
        return Responses.page(OrganisingTemplates.audit(
                election,
                entries.stream().map(Line::of).toList(),
                election == null ? ZoneId.of("UTC") : election.zone(),
                older));
    }
}
