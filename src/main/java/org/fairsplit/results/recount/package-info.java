/** Recounts of uploaded files of ballots. */
@NullMarked
package org.fairsplit.results.recount;

import org.jspecify.annotations.NullMarked;
