/** The download that Pabulib and its tools accept, and the country that it needs. Internal. */
@NullMarked
package org.fairsplit.results.pabulib;

import org.jspecify.annotations.NullMarked;
