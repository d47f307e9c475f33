/** Reads amounts of money as people and spreadsheets write them. Internal. */
@NullMarked
package org.fairsplit.formats.money;

import org.jspecify.annotations.NullMarked;
