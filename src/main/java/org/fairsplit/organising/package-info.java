/** The pages on which staff set an election up, watch it and move it on. */
@NullMarked
package org.fairsplit.organising;

import org.jspecify.annotations.NullMarked;
