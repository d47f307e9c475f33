package org.fairsplit.waysin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;

@CheckedTemplate(basePath = "waysin", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class WaysInTemplates {
    private WaysInTemplates() {}

    static native TemplateInstance prove(Election election, Ways ways, Form form);

    static native TemplateInstance register(Election election, Ways ways, Form form);

    static native TemplateInstance registered(Election election, Ways ways);

    static native TemplateInstance settings(
            Election election, Ways ways, boolean proofFits, boolean besideRoll, Proofs.Figures proofs, Form form);

    static native TemplateInstance registrations(
            Election election, List<Registrations.Waiting> waiting, AbuseSigns.Report signs, boolean besideRoll);

    static native TemplateInstance samePerson(
            Election election, Registrations.Waiting waiting, List<Roll.Person> people, Form form);
}
