/** The JSON API at /api/v1, on the same services and role checks as the pages. */
@NullMarked
package org.fairsplit.api;

import org.jspecify.annotations.NullMarked;
