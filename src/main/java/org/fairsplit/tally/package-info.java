/** The count: ballots in, outcome out, with no framework, clock, file or database. */
@NullMarked
package org.fairsplit.tally;

import org.jspecify.annotations.NullMarked;
