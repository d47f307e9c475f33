/** The claims, guarantees and explanations that follow from a split, whichever rule chose it. Internal. */
@NullMarked
package org.fairsplit.tally.measures;

import org.jspecify.annotations.NullMarked;
