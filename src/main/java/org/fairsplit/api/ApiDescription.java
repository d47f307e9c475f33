package org.fairsplit.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what all routes share: the token and the form of errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private static final String TOKEN = "token";

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.info(
                OASFactory.createInfo()
                        .title("Fairsplit")
                        .version("1")
                        .description(
                                "Set up and run participatory budgeting votes, and read their results. Amounts are exact decimal strings, and times are ISO 8601."));
        api.getComponents()
                .addSchema("Problem", problem())
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description(
                                        "An API token from your staff profile, or an access token from the identity provider."));
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .values()
                        .forEach(operation -> complete(operation, !path.startsWith(PublicApi.PATH))));
    }

    private static void complete(Operation operation, boolean needsToken) {
        if (needsToken) {
            operation.addSecurityRequirement(
                    OASFactory.createSecurityRequirement().addScheme(TOKEN));
        }
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description("A refusal. Nothing was changed.")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                "application/problem+json",
                                                OASFactory.createMediaType()
                                                        .schema(OASFactory.createSchema()
                                                                .ref("Problem")))));
    }

    private static Schema problem() {
        Schema error = of(Schema.SchemaType.OBJECT, "One value that is wrong.")
                .addProperty(
                        "field", of(Schema.SchemaType.STRING, "Its place in the request, such as projects[2].cost."))
                .addProperty("message", of(Schema.SchemaType.STRING, "What to do about it."));
        return of(Schema.SchemaType.OBJECT, "Problem details, as in RFC 9457.")
                .addProperty("type", of(Schema.SchemaType.STRING, "Always about:blank."))
                .addProperty("title", of(Schema.SchemaType.STRING, "The name of the status."))
                .addProperty("status", of(Schema.SchemaType.INTEGER, "The HTTP status."))
                .addProperty("detail", of(Schema.SchemaType.STRING, "The cause, for people to read."))
                .addProperty(
                        "errors",
                        of(Schema.SchemaType.ARRAY, "With status 422.").items(error));
    }

    private static Schema of(Schema.SchemaType type, String description) {
        return OASFactory.createSchema().addType(type).description(description);
    }
}
