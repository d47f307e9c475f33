/** Invitations, reminders and lost codes by e-mail, through a queue in the database. */
@NullMarked
package org.fairsplit.mail;

import org.jspecify.annotations.NullMarked;
