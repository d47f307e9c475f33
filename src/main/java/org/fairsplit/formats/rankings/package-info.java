/** Reads rankings from the sheets that form tools export and clerks type. Internal. */
@NullMarked
package org.fairsplit.formats.rankings;

import org.jspecify.annotations.NullMarked;
