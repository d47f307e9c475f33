/** Hands out the checker that runs in a visitor's browser. All of its logic is in ui/static/checker. */
@NullMarked
package org.fairsplit.checker;

import org.jspecify.annotations.NullMarked;
