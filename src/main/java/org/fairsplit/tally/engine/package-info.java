/** What every rule works with: the prepared ballots, sums over them, and the rounding of money. Internal. */
@NullMarked
package org.fairsplit.tally.engine;

import org.jspecify.annotations.NullMarked;
