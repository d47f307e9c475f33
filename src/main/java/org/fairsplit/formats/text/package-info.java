/** When two texts, numbers or e-mail addresses mean the same. */
@NullMarked
package org.fairsplit.formats.text;

import org.jspecify.annotations.NullMarked;
