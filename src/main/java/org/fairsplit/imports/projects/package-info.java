/** Reads the rows of a list of projects as commands, and finds the budget of each. Internal. */
@NullMarked
package org.fairsplit.imports.projects;

import org.jspecify.annotations.NullMarked;
