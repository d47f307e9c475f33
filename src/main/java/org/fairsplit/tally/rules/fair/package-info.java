/** Proportional fairness: one fair split, and the procedure that repeats it to meet minimums and conditions. Internal. */
@NullMarked
package org.fairsplit.tally.rules.fair;

import org.jspecify.annotations.NullMarked;
