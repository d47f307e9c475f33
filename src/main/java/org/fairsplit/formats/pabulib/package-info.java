/** Reads and writes Pabulib, the format of participatory budgeting data. Internal. */
@NullMarked
package org.fairsplit.formats.pabulib;

import org.jspecify.annotations.NullMarked;
