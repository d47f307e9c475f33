/** Minimums, thresholds, alternatives, round amounts and draws, as an election's organiser sets them. */
@NullMarked
package org.fairsplit.election.conditions;

import org.jspecify.annotations.NullMarked;
