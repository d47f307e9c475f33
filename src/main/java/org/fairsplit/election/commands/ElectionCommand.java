package org.fairsplit.election.commands;

import org.jspecify.annotations.Nullable;

/** @param logo the id of a stored picture */
public record ElectionCommand(
        WordingCommand wording,
        TermsCommand terms,
        AdmissionCommand admission,
        @Nullable Clearable<String> logo) {}
