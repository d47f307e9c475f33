/** Staff accounts, sign-in, and the rule on every route about who may use it. */
@NullMarked
package org.fairsplit.access;

import org.jspecify.annotations.NullMarked;
