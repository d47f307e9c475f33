/** The commands that count, compare and verify files of ballots, without a server. */
@NullMarked
package org.fairsplit.cli.count;

import org.jspecify.annotations.NullMarked;
