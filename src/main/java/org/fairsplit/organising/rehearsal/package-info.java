/** Made-up ballots for a rehearsal. Internal. */
@NullMarked
package org.fairsplit.organising.rehearsal;

import org.jspecify.annotations.NullMarked;
