/** Reads and writes election files, spreadsheets and amounts of money, with no framework or database. */
@NullMarked
package org.fairsplit.formats;

import org.jspecify.annotations.NullMarked;
