/** The kinds of ballot. Each class holds all that differs for its kind: limits, words, storage and meaning in the count. */
@NullMarked
package org.fairsplit.election.ballots;

import org.jspecify.annotations.NullMarked;
