package org.fairsplit.api;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.platform.Tokens;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.VotingLinks;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Voters")
@Produces(MediaType.APPLICATION_JSON)
public class CodesApi {
    @Schema(description = "Either a count of anonymous codes, or forRoll alone.")
    public record CodeOrder(
            @Schema(minimum = "1", maximum = "2000000") @Nullable
            Integer count,

            @Schema(description = "The district whose budget these codes also get.") @Nullable
            String district,

            @Schema(description = "Your name for the batch.") @Nullable
            String label,

            @Schema(description = "One code for everyone on the roll who has none.") @Nullable
            Boolean forRoll)
            implements Body {}

    public record Code(
            @Schema(examples = "7K2M-9QXD-4TRB") String code,

            @Schema(description = "Opens the voting page with the code filled in.")
            String link,

            String district,

            @Schema(description = "Empty for an anonymous code, as is the name.")
            String reference,

            String name) {}

    public record Codes(long batchId, List<Code> codes) {}

    public record CodeBatch(long id, String label, String district, int size, Instant createdAt, boolean revoked) {}

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    CodeBatches batches;

    @Inject
    ObjectMapper mapper;

    @POST
    @Path("{electionId}/codes")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Make voting codes",
            description = "This answer is the only copy of them. If it is lost, revoke the batch and make another.")
    @APIResponse(
            responseCode = "201",
            description = "The codes, streamed",
            content = @Content(schema = @Schema(implementation = Codes.class)))
    public Response makeCodes(@RestPath long electionId, CodeOrder order) {
        boolean forRoll = Boolean.TRUE.equals(order.forRoll());
        if (forRoll && !order.equals(new CodeOrder(null, null, null, true))) {
            throw StrictJson.invalid("forRoll", "Send forRoll alone: the roll gives the count and the districts.");
        }
        CodeBatches.Issued issued = forRoll
                ? batches.issueForRoll(staff.person(), electionId)
                : batches.issue(
                        staff.person(),
                        electionId,
                        new CodeBatches.Order(order.count(), order.district(), order.label()),
                        Tokens.random(),
                        new Validation());
        Election election = elections.byId(electionId);
        String publicUrl = visit.publicUrl();
        StreamingOutput codes = out -> write(out, election, issued, publicUrl);
        return Response.status(201)
                .type(MediaType.APPLICATION_JSON)
                .entity(codes)
                .build();
    }

    @GET
    @Path("{electionId}/codes")
    @Allow(Audience.READERS)
    @Operation(summary = "List the batches of codes", description = "Without the codes, which are not stored.")
    public List<CodeBatch> listCodeBatches(@RestPath long electionId) {
        return batches.of(electionId).stream().map(CodesApi::view).toList();
    }

    @POST
    @Path("{electionId}/codes/{batchId}/revoke")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Revoke a batch of codes", description = "Ballots that were cast with them stay in the count.")
    public CodeBatch revokeCodes(@RestPath long electionId, @RestPath long batchId) {
        batches.revoke(staff.person(), electionId, batchId);
        return view(batches.one(electionId, batchId));
    }

    private static CodeBatch view(CodeBatches.Batch batch) {
        return new CodeBatch(
                batch.id(), batch.label(), batch.district(), batch.size(), batch.createdAt(), batch.revoked());
    }

    /** A failure half-way leaves the JSON unclosed, so that a part of a batch cannot pass for the whole. */
    private void write(OutputStream out, Election election, CodeBatches.Issued issued, String publicUrl)
            throws IOException {
        var writer = mapper.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        JsonGenerator json = writer.createGenerator(out);
        json.writeStartObject();
        json.writeNumberField("batchId", issued.batchId());
        json.writeArrayFieldStart("codes");
        batches.forEach(election.id(), issued, 0, Integer.MAX_VALUE, code -> {
            try {
                writer.writeValue(
                        json,
                        new Code(
                                code.code(),
                                VotingLinks.withCode(publicUrl, election, code.code()),
                                code.district(),
                                code.reference(),
                                code.name()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }
}
