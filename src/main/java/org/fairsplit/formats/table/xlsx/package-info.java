/** Streams the cells of an XLSX workbook within fixed limits on memory. Internal. */
@NullMarked
package org.fairsplit.formats.table.xlsx;

import org.jspecify.annotations.NullMarked;
