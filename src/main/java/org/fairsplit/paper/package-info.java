/** Voting on paper: the help desk that checks people in, and the batches in which anonymous ballots are entered. */
@NullMarked
package org.fairsplit.paper;

import org.jspecify.annotations.NullMarked;
