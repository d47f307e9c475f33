/** Counting at the close, the stored results, and their downloads. */
@NullMarked
package org.fairsplit.results;

import org.jspecify.annotations.NullMarked;
