package org.fairsplit.voters;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.PagePart;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Sheets;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The organiser's page of voters, and the printed codes. */
@Path("/staff/elections/{electionId}/voters")
public class VotersResource {
    private static final String SEED = "seed";
    private static final Duration SEED_LIFETIME = Duration.ofHours(2);
    private static final int SLIPS_PER_PAGE = 1000;

    public record Slip(CodeBatches.Code code, QrCode qr) {}

    @CheckedTemplate(basePath = "voters")
    static class Templates {
        static native TemplateInstance voters(
                Election election,
                @Nullable RawString doubles,
                Roll.Size size,
                long needSlips,
                Ways ways,
                List<CodeBatches.Batch> batches,
                Form form);

        static native TemplateInstance batch(
                Election election,
                CodeBatches.Batch batch,
                boolean available,
                List<CodeBatches.Code> first,
                List<Integer> slipPages,
                @Nullable String warning);

        static native TemplateInstance slips(
                Election election, List<Slip> slips, Texts texts, String address, String closing);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    DoublesPart doubles;

    @Inject
    WaySettings waySettings;

    @Inject
    CodeBatches batches;

    @Inject
    ServerSecret secret;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.READERS)
    public Response voters(@RestPath long electionId) {
        return Responses.page(page(electionId, new Form()));
    }

    @POST
    @Path("codes")
    @Allow(Audience.ORGANISERS)
    public Response issue(@RestPath long electionId) {
        Form form = visit.form();
        if (!form.has("district") && !elections.byId(electionId).districts().isEmpty()) {
            form.validation().reject("district", "voter.chooseDistrict");
        }
        return Responses.submit(
                () -> handOver(
                        electionId,
                        form.checked("forRoll")
                                ? batches.issueForRoll(staff.person(), electionId)
                                : batches.issue(staff.person(), electionId, form)),
                () -> page(electionId, form));
    }

    @GET
    @Path("codes/{batchId}")
    @Allow(Audience.ORGANISERS)
    public Response batch(@RestPath long electionId, @RestPath long batchId) {
        CodeBatches.Batch batch = batches.one(electionId, batchId);
        Optional<CodeBatches.Issued> issued = issued(batchId).filter(unused -> !batch.revoked());
        List<CodeBatches.Code> first = new ArrayList<>();
        issued.ifPresent(found -> batches.forEach(electionId, found, 0, 10, first::add));
        List<Integer> slipPages = IntStream.rangeClosed(1, (batch.size() + SLIPS_PER_PAGE - 1) / SLIPS_PER_PAGE)
                .boxed()
                .toList();
        return Responses.page(Templates.batch(
                elections.byId(electionId),
                batch,
                issued.isPresent(),
                first,
                slipPages,
                VotingLinks.warning(visit.publicUrl()).orElse(null)));
    }

    @GET
    @Path("codes/{batchId}/download")
    @Allow(Audience.ORGANISERS)
    public Response download(@RestPath long electionId, @RestPath long batchId, @RestQuery @Nullable String format) {
        Election election = elections.byId(electionId);
        CodeBatches.Issued issued = fetch(electionId, batchId, "spreadsheet");
        String publicUrl = visit.publicUrl();
        return Sheets.download(election.slug() + "-codes-" + batchId, format, sheet -> {
            sheet.row(Stream.of(
                            "codes.codeColumn",
                            "codes.linkColumn",
                            "codes.districtColumn",
                            "codes.numberColumn",
                            "codes.nameColumn")
                    .map(Words::say)
                    .toList());
            batches.forEach(
                    electionId,
                    issued,
                    0,
                    Integer.MAX_VALUE,
                    code -> sheet.row(
                            code.code(),
                            VotingLinks.withCode(publicUrl, election, code.code()),
                            code.district(),
                            code.reference(),
                            code.name()));
        });
    }

    @GET
    @Path("codes/{batchId}/slips")
    @Allow(Audience.ORGANISERS)
    public Response slips(@RestPath long electionId, @RestPath long batchId, @RestQuery short page) {
        Election election = elections.byId(electionId);
        List<Slip> slips = new ArrayList<>();
        batches.forEach(
                electionId,
                fetch(electionId, batchId, "slips"),
                Math.max(0, page - 1) * SLIPS_PER_PAGE,
                SLIPS_PER_PAGE,
                code -> slips.add(
                        new Slip(code, QrCode.of(VotingLinks.withCode(visit.publicUrl(), election, code.code())))));
        Texts texts = Texts.in(election.language());
        String closing =
                texts.get("election.closes", texts.deadline(election.terms().closesAt(), election.zone()));
        return Responses.page(
                Templates.slips(election, slips, texts, VotingLinks.entry(visit.publicUrl(), election), closing));
    }

    @POST
    @Path("codes/{batchId}/revoke")
    @Allow(Audience.ORGANISERS)
    public Response revoke(@RestPath long electionId, @RestPath long batchId) {
        batches.revoke(staff.person(), electionId, batchId);
        visit.notice(Words.say("codes.justRevoked"));
        return Responses.redirect(elections.byId(electionId).staffPath() + "/voters");
    }

    /** The seed lives in this browser only, bound to this person and this batch. */
    private Response handOver(long electionId, CodeBatches.Issued issued) {
        String path = elections.byId(electionId).staffPath() + "/voters/codes/" + issued.batchId();
        visit.setCookie(SEED, secret.sign(seedPurpose(issued.batchId()), issued.seed(), SEED_LIFETIME), path);
        return Responses.redirect(path);
    }

    private Optional<CodeBatches.Issued> issued(long batchId) {
        return visit.cookie(SEED)
                .flatMap(signed -> secret.verify(seedPurpose(batchId), signed))
                .map(seed -> new CodeBatches.Issued(batchId, seed));
    }

    private CodeBatches.Issued fetch(long electionId, long batchId, String form) {
        CodeBatches.Batch batch = batches.one(electionId, batchId);
        CodeBatches.Issued issued = issued(batchId).orElseThrow(() -> Refusal.because("codes.gone"));
        audit.record(
                electionId,
                staff.person().email(),
                "codes-fetched",
                Message.of("auditPeople.codesFetched", batch.label(), form));
        return issued;
    }

    private String seedPurpose(long batchId) {
        return "seed " + batchId + " " + staff.person().id();
    }

    private TemplateInstance page(long electionId, Form form) {
        Election election = elections.byId(electionId);
        TemplateInstance warning = doubles.at(PagePart.Place.OVERVIEW_NOTICES, election);
        return Templates.voters(
                election,
                warning == null ? null : new RawString(warning.render()),
                roll.size(electionId),
                roll.withoutAnyCode(election),
                waySettings.of(election),
                batches.of(electionId),
                form);
    }
}
