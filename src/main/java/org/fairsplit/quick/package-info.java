/** A vote in two minutes: one form, a link to share, and a screen for the room. */
@NullMarked
package org.fairsplit.quick;

import org.jspecify.annotations.NullMarked;
