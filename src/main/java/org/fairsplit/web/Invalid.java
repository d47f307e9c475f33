package org.fairsplit.web;

import java.util.List;
import java.util.stream.Collectors;

/** A command failed its validation. It rolls the transaction back, and a page's form keeps the input. */
public class Invalid extends Refusal {
    private final List<Form.Problem> problems;

    Invalid(List<Form.Problem> problems) {
        super(422, problems.stream().map(Form.Problem::message).collect(Collectors.joining(" ")));
        this.problems = problems;
    }

    public List<Form.Problem> problems() {
        return problems;
    }
}
