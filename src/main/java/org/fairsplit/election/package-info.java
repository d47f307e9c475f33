/** Elections, their budgets and projects: what they are, how they change, and the states that they pass through. */
@NullMarked
package org.fairsplit.election;

import org.jspecify.annotations.NullMarked;
