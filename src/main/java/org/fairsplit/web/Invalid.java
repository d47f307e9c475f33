package org.fairsplit.web;

import java.util.List;
import org.fairsplit.tally.Message;

/** A command failed its validation. It rolls the transaction back, and a page's form keeps the input. */
public class Invalid extends Refusal {
    private final transient List<Violation> violations;

    Invalid(List<Violation> violations) {
        super(422, Message.joined(violations.stream().map(Violation::problem).toList()));
        this.violations = violations;
    }

    /** In English, as the API gives them. */
    public List<Form.Problem> problems() {
        return violations.stream()
                .map(violation ->
                        new Form.Problem(violation.field(), violation.problem().english()))
                .toList();
    }
}
