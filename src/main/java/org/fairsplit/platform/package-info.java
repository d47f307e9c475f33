/** What every feature stands on: settings, the server secret and plain SQL. */
@NullMarked
package org.fairsplit.platform;

import org.jspecify.annotations.NullMarked;
