package org.fairsplit.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

@Schema(name = "Coordinates", description = "Degrees of WGS 84. In a change, an empty object removes them.")
public record CoordinatesJson(
        @Schema(examples = "51.5072") @Nullable Double latitude,
        @Schema(examples = "-0.1276") @Nullable Double longitude) {
    static @Nullable CoordinatesJson of(@Nullable Coordinates point) {
        return point == null ? null : new CoordinatesJson(point.latitude(), point.longitude());
    }

    static @Nullable Clearable<Coordinates> command(@Nullable CoordinatesJson sent, Validation validation) {
        if (sent == null) {
            return null;
        }
        return new Clearable<>(
                sent.latitude == null && sent.longitude == null
                        ? null
                        : Coordinates.of(sent.latitude, sent.longitude, validation));
    }
}
