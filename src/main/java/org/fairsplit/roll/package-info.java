/** The roll as staff see it: listed, searched and exported, and one person added or corrected. */
@NullMarked
package org.fairsplit.roll;

import org.jspecify.annotations.NullMarked;
