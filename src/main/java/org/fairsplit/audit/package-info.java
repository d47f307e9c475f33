/** The append-only record of who changed what. Some entries are announced in an election's public log. */
@NullMarked
package org.fairsplit.audit;

import org.jspecify.annotations.NullMarked;
