/** The five languages of the public pages: messages, plurals, money, dates, and organisers' own texts. */
@NullMarked
package org.fairsplit.language;

import org.jspecify.annotations.NullMarked;
