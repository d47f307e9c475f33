package org.fairsplit.api;

/** A request's JSON, read strictly by {@link BodyReader}. A key that is null counts as left out. */
public interface Body {}
