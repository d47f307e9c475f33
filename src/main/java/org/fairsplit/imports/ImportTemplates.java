package org.fairsplit.imports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "imports")
final class ImportTemplates {
    private ImportTemplates() {}

    static native TemplateInstance start(
            Election election,
            Subject subject,
            @Nullable Budget budget,
            long mostMegabytes,
            List<Upload> waiting,
            Form form);

    static native TemplateInstance preview(
            Election election,
            Upload upload,
            Preview preview,
            List<Integer> amountColumns,
            List<Preview.Option> encodings,
            Form form);

    static native TemplateInstance progress(Election election, Upload upload);

    static native TemplateInstance stopped(Election election, Upload upload);
}
