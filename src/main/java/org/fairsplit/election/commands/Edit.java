package org.fairsplit.election.commands;

import org.jspecify.annotations.Nullable;

/**
 * What accompanies a change to something that exists.
 *
 * @param version the one that its author saw; null overwrites whatever is saved
 * @param reason for the public, needed once voting has opened
 */
public record Edit(@Nullable Integer version, @Nullable String reason) {}
