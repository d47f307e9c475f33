package org.fairsplit.results.page;

/** A label with its value, both ready for a template. */
public record Labelled(String label, String value) {}
