/** The ballot form, casting, receipts and sealing the box. */
@NullMarked
package org.fairsplit.voting;

import org.jspecify.annotations.NullMarked;
