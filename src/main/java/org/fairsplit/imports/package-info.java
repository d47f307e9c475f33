/** Projects, voters and paper ballots from a spreadsheet: upload, preview, then all or nothing. */
@NullMarked
package org.fairsplit.imports;

import org.jspecify.annotations.NullMarked;
