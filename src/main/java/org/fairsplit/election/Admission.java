package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;

/** Who may vote. All but the first apply to accounts at the identity provider; an empty text sets no limit. */
@Embeddable
public record Admission(
        @Enumerated(EnumType.STRING) Identification identification,
        String requiredRole,
        String requiredGroup,
        boolean rollOnly,
        String districtClaim) {
    static final Admission BY_CODES = new Admission(Identification.CODES, "", "", false, "");

    public boolean byCodes() {
        return identification == Identification.CODES;
    }

    public boolean byEmail() {
        return identification == Identification.EMAIL;
    }

    public boolean byAccounts() {
        return identification == Identification.ACCOUNTS;
    }
}
