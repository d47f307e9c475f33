package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Locale;
import org.fairsplit.web.Form;

/** Who may vote. All but the first apply to accounts at the identity provider; an empty text sets no limit. */
@Embeddable
public record Admission(
        @Enumerated(EnumType.STRING) Identification identification,
        String requiredRole,
        String requiredGroup,
        boolean rollOnly,
        String districtClaim) {
    static final Admission BY_CODES = new Admission(Identification.CODES, "", "", false, "");

    static Admission read(Form form) {
        return new Admission(
                form.choice(
                        "identification",
                        Identification.class,
                        "Choose how voters are identified: codes, email or accounts."),
                form.optional("requiredRole", 200),
                form.optional("requiredGroup", 200),
                form.checked("rollOnly"),
                form.optional("districtClaim", 100));
    }

    Form write(Form form) {
        return form.set("identification", identification.name().toLowerCase(Locale.ROOT))
                .set("requiredRole", requiredRole)
                .set("requiredGroup", requiredGroup)
                .set("rollOnly", rollOnly)
                .set("districtClaim", districtClaim);
    }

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
