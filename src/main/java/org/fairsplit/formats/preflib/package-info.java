/** Reads and writes PrefLib, the format of rankings without costs. Internal. */
@NullMarked
package org.fairsplit.formats.preflib;

import org.jspecify.annotations.NullMarked;
