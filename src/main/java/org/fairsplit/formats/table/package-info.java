/** Reads rows from CSV, pasted cells and workbooks, and finds the table among them. Internal. */
@NullMarked
package org.fairsplit.formats.table;

import org.jspecify.annotations.NullMarked;
