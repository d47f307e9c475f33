/** The made-up town that {@code fairsplit demo} shows. */
@NullMarked
package org.fairsplit.demo;

import org.jspecify.annotations.NullMarked;
