/** Where a project is on the map. Internal. */
@NullMarked
package org.fairsplit.election.places;

import org.jspecify.annotations.NullMarked;
