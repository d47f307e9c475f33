package org.fairsplit.secondfactor;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.QrCode;
import org.fairsplit.web.Form;

@CheckedTemplate(basePath = "secondfactor", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class SecondFactorTemplates {
    /** A key in each form that an app can take it in. */
    record ShownKey(String ticket, String text, String address, QrCode qr) {
        static ShownKey of(Authenticators.Offer offer, String site, Staff staff) {
            String address = offer.key().address(site, staff.email());
            return new ShownKey(
                    offer.ticket(),
                    TypedCode.grouped(offer.key().text()).replace('-', ' '),
                    address,
                    QrCode.of(address));
        }
    }

    private SecondFactorTemplates() {}

    static native TemplateInstance code(Form form, Staff person);

    static native TemplateInstance setUp(Form form, Staff person, ShownKey key, boolean signingIn);

    static native TemplateInstance remove(Form form, boolean required);

    static native TemplateInstance overview(List<Authenticators.Holder> accounts, boolean required, boolean hasOwnApp);
}
