/** Decodes uploaded pictures as other programs show them, and draws them anew. Internal. */
@NullMarked
package org.fairsplit.images;

import org.jspecify.annotations.NullMarked;
