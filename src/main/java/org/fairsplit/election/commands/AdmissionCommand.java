package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import org.fairsplit.election.Admission;
import org.fairsplit.election.Identification;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

public record AdmissionCommand(
        @Nullable Identification identification,
        @Nullable String requiredRole,
        @Nullable String requiredGroup,
        @Nullable Boolean rollOnly,
        @Nullable String districtClaim) {

    public static final AdmissionCommand UNCHANGED = new AdmissionCommand(null, null, null, null, null);

    public Admission applyTo(Admission saved, Validation validation) {
        return new Admission(
                requireNonNullElse(identification, saved.identification()),
                validation.text("requiredRole", requireNonNullElse(requiredRole, saved.requiredRole()), 200),
                validation.text("requiredGroup", requireNonNullElse(requiredGroup, saved.requiredGroup()), 200),
                requireNonNullElse(rollOnly, saved.rollOnly()),
                validation.text("districtClaim", requireNonNullElse(districtClaim, saved.districtClaim()), 100));
    }
}
