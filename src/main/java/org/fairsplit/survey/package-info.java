/** Who took part: an optional survey after casting, kept only as totals. */
@NullMarked
package org.fairsplit.survey;

import org.jspecify.annotations.NullMarked;
