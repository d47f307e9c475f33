/** Finds the costs, totals and sub-headings in a list of projects, and the columns of a list without headings. Internal. */
@NullMarked
package org.fairsplit.formats.lists;

import org.jspecify.annotations.NullMarked;
