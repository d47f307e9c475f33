/** Voters who sign in with their account at the identity provider. */
@NullMarked
package org.fairsplit.voteraccounts;

import org.jspecify.annotations.NullMarked;
