/** The command line: its entry point, and the commands that run and look after a server. */
@NullMarked
package org.fairsplit.cli;

import org.jspecify.annotations.NullMarked;
