package org.fairsplit.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.Limits;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.voting.Turnout;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Voters")
@Produces(MediaType.APPLICATION_JSON)
public class VotersApi {
    private static final StrictJson JSON = new StrictJson(Limits.BYTES);

    @Schema(
            description =
                    "A person is known by their reference, or else by their e-mail address; one of the two is needed. People with references and names of their own may share an address.")
    public record VoterInput(
            @Schema(description = "Your own number for this person.", maxLength = 100) @Nullable
            String reference,

            @Schema(maxLength = 200) @Nullable String name,
            @Nullable String email,

            @Schema(description = "The district of one of the election’s budgets.") @Nullable
            String district,

            @Schema(
                    description =
                            "If the election asks for one: a date of birth such as 1980-04-03, or a text. Only its keyed hash is stored.")
            @Nullable
            String secondFact,

            @Schema(description = "True strikes them off, and false puts them back. Left out, it stays as it is.")
            @Nullable
            Boolean revoked) {
        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public VoterInput(
                @Nullable String reference,
                @Nullable String name,
                @Nullable String email,
                @Nullable String district,
                @Nullable String secondFact) {
            this(reference, name, email, district, secondFact, null);
        }

        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public VoterInput(
                @Nullable String reference, @Nullable String name, @Nullable String email, @Nullable String district) {
            this(reference, name, email, district, null);
        }
    }

    public record VoterList(
            @Schema(required = true, maxItems = Limits.ROWS) List<VoterInput> voters) {}

    @Schema(name = "Turnout", description = "Someone who votes on several budgets counts once.")
    public record TurnoutView(
            @Schema(description = "People who voted online or were checked in for a paper ballot.")
            long voters,

            @Schema(description = "Codes and people on the roll, without the revoked ones.")
            long onRoll,

            @Schema(description = "Voters by district; the empty name stands for none.")
            Map<String, Long> byDistrict,

            @Schema(description = "Voters by the start of the hour of their first ballot.")
            Map<String, Long> byHour) {}

    @Inject
    HttpServerRequest request;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    RollLoader loader;

    @Inject
    Roll roll;

    @Inject
    Turnout turnout;

    @POST
    @Path("{electionId}/voters")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Load people onto the roll",
            description =
                    "All or nothing. Sending the same list again adds nobody, and nobody is removed. The list is streamed, so a city’s fits in one request.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = VoterList.class)))
    @Parameter(
            name = "differentPeople",
            in = ParameterIn.QUERY,
            schema = @Schema(implementation = Boolean.class),
            description = "True answers a 422 that asks whether people who look alike are different people.")
    public Loaded loadVoters(@RestPath long electionId, InputStream body) {
        boolean differentPeople = "true".equals(request.getParam("differentPeople"));
        RollLoader.Report report = loader.load(
                staff.person(),
                electionId,
                entries -> JSON.read(body, parser -> stream(parser, entries)),
                new RollLoader.Options(false, differentPeople, fraction -> {}));
        var problems = new Validation();
        report.problems()
                .forEach(problem -> problems.rejectInWords("voters[" + (problem.row() - 1) + "]", problem.message()));
        problems.requireValid();
        return new Loaded(report.added(), report.changed(), report.unchanged());
    }

    @GET
    @Path("{electionId}/turnout")
    @Allow(Audience.TEAM)
    @Operation(
            summary = "Read the turnout",
            description = "It is the only figure before the close. Nothing is ever given by project.")
    public TurnoutView readTurnout(@RestPath long electionId) {
        List<Turnout.Cell> cells = turnout.of(elections.byId(electionId));
        return new TurnoutView(
                cells.stream().mapToLong(Turnout.Cell::voters).sum(),
                roll.sizeByDistrict(electionId).values().stream()
                        .mapToLong(Long::longValue)
                        .sum(),
                sumBy(cells, Turnout.Cell::district),
                sumBy(cells, cell -> cell.hour().toString()));
    }

    private static Map<String, Long> sumBy(List<Turnout.Cell> cells, Function<Turnout.Cell, String> key) {
        return cells.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.summingLong(Turnout.Cell::voters)));
    }

    private static int stream(JsonParser parser, Consumer<RollLoader.Entry> entries) throws IOException {
        String shape = "Send an object whose only key is voters, with an array of people.";
        if (!"voters".equals(parser.nextFieldName()) || parser.nextToken() != JsonToken.START_ARRAY) {
            throw StrictJson.invalid("voters", shape);
        }
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            VoterInput voter = StrictJson.value(parser, VoterInput.class, "voters[" + count + "]");
            if (++count > Limits.ROWS) {
                throw new Refusal(413, String.format(Locale.UK, "Send at most %,d people at a time.", Limits.ROWS));
            }
            entries.accept(new RollLoader.Entry(
                    count,
                    text(voter.reference()),
                    text(voter.name()),
                    text(voter.email()),
                    text(voter.district()),
                    text(voter.secondFact()),
                    voter.revoked()));
        }
        if (parser.nextToken() != JsonToken.END_OBJECT) {
            throw StrictJson.invalid(parser.currentName(), shape);
        }
        return count;
    }

    private static String text(@Nullable String value) {
        return Objects.requireNonNullElse(value, "");
    }
}
