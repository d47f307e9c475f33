package org.fairsplit.results.page;

import org.fairsplit.election.Project;

/** What one project gets. The widths are those of its bar, in per cent. */
public record Line(Project project, String amount, String status, double amountWidth, double costWidth) {}
