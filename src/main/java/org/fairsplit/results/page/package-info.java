/** The pages of a result, in plain words and pictures, and the cache that serves them. */
@NullMarked
package org.fairsplit.results.page;

import org.jspecify.annotations.NullMarked;
