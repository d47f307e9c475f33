/** What the running server does for its operator: health, metrics, proxies and security headers. */
@NullMarked
package org.fairsplit.operations;

import org.jspecify.annotations.NullMarked;
