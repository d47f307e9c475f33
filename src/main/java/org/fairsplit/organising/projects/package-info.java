/** Work on many projects at once: moving and removing them. Internal. */
@NullMarked
package org.fairsplit.organising.projects;

import org.jspecify.annotations.NullMarked;
