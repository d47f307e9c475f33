/** Where a server keeps its data: the data folder, the secret, and PostgreSQL, embedded or external. */
@NullMarked
package org.fairsplit.cli.storage;

import org.jspecify.annotations.NullMarked;
