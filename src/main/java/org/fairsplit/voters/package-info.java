/** Who may vote: printed codes, the roll, and erasing both afterwards. */
@NullMarked
package org.fairsplit.voters;

import org.jspecify.annotations.NullMarked;
