/** Numerical methods that know nothing of ballots, written to give the same bits on every machine. */
@NullMarked
package org.fairsplit.tally.solver;

import org.jspecify.annotations.NullMarked;
