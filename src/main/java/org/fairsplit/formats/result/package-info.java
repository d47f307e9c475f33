/** Results and comparisons as JSON, which is how they are stored and published. */
@NullMarked
package org.fairsplit.formats.result;

import org.jspecify.annotations.NullMarked;
