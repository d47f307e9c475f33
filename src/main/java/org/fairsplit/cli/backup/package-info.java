/** Copies a whole database and its secret into one file, and back. */
@NullMarked
package org.fairsplit.cli.backup;

import org.jspecify.annotations.NullMarked;
