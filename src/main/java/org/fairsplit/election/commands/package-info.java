/** What pages, scripts and imports ask of elections, budgets and projects, as typed values. A null component leaves the saved value as it is. Each command holds the rules for its own fields. */
@NullMarked
package org.fairsplit.election.commands;

import org.jspecify.annotations.NullMarked;
