/** Telling people on a roll apart, so that one person never becomes two voters, nor two people one. */
@NullMarked
package org.fairsplit.voters.matching;

import org.jspecify.annotations.NullMarked;
