/** What the readers of ballots share: the list of projects, the header and the growing profile. Internal. */
@NullMarked
package org.fairsplit.formats.ballots;

import org.jspecify.annotations.NullMarked;
