/**
 * Two-step sign-in for built-in staff accounts, with the codes of an authenticator app. Which sessions and tokens need
 * a code is decided where they are checked, in {@code access.StaffTokens}.
 */
@NullMarked
package org.fairsplit.secondfactor;

import org.jspecify.annotations.NullMarked;
