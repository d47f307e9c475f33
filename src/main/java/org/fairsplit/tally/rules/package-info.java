/** The counting rules. Internal: {@link org.fairsplit.tally.Rules} hands them out. */
@NullMarked
package org.fairsplit.tally.rules;

import org.jspecify.annotations.NullMarked;
