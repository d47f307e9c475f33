/** What all pages share: the visit, forms, error pages, throttling and the helpers that templates call. */
@NullMarked
package org.fairsplit.web;

import org.jspecify.annotations.NullMarked;
