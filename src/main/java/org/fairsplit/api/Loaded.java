package org.fairsplit.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What loading a list did.")
public record Loaded(long added, long changed, long unchanged) {}
