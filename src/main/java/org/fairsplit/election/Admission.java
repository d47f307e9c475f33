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

    /** Whether codes are mailed, to people who were listed or who registered. */
    public boolean byEmail() {
        return identification == Identification.EMAIL || byRegistering();
    }

    public boolean byRegistering() {
        return identification == Identification.REGISTER;
    }

    public boolean byLink() {
        return identification == Identification.LINK;
    }

    /** Whether voters come in with a code, printed or mailed. */
    public boolean takesCodes() {
        return byCodes() || byEmail();
    }

    public boolean byAccounts() {
        return identification == Identification.ACCOUNTS;
    }
}
