/** Many pictures at once, as files or in a ZIP, matched to projects by their names. Internal. */
@NullMarked
package org.fairsplit.imports.pictures;

import org.jspecify.annotations.NullMarked;
