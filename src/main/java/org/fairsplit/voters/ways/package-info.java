/** The settings of an election's ways in, and the second fact by which people prove that they are on its roll. */
@NullMarked
package org.fairsplit.voters.ways;

import org.jspecify.annotations.NullMarked;
