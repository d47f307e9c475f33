package org.fairsplit.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.ZoneId;
import java.util.List;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "access", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class AccessTemplates {
    private AccessTemplates() {}

    static native TemplateInstance signIn(Form form);

    static native TemplateInstance signingOut(String address);

    static native TemplateInstance expired(List<Form.Entry> typed);

    static native TemplateInstance welcome(Form form, @Nullable Staff holder);

    static native TemplateInstance accounts(
            Form form, List<Accounts.Listed> accounts, List<Level> levels, Accounts.@Nullable Invitation invitation);

    static native TemplateInstance profile(
            Form form,
            boolean hasApp,
            List<StaffTokens.ApiToken> tokens,
            List<Long> suspended,
            @Nullable String newToken,
            ZoneId zone);
}
