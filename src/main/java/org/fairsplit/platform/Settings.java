package org.fairsplit.platform;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What the command line hands to the application. */
@ConfigMapping(prefix = "fairsplit")
public interface Settings {
    String USUAL_MAX_REQUESTS = "200";

    /** Keys every code, ballot key and signed cookie. It never enters the database. */
    String secret();

    /** Where people reach the site, with no trailing slash. */
    String publicUrl();

    /** How many requests a node works on at once. */
    @WithDefault(USUAL_MAX_REQUESTS)
    int maxRequests();

    @WithDefault("false")
    boolean demo();
}
