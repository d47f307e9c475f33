/** Ways in beside a code: proving oneself against the roll, and registering. */
@NullMarked
package org.fairsplit.waysin;

import org.jspecify.annotations.NullMarked;
