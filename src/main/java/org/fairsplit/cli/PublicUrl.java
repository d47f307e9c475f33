package org.fairsplit.cli;

import java.util.Locale;
import org.fairsplit.platform.StartRefused;

/** Brings the site's address into the form that browsers send as an origin. */
final class PublicUrl {
    private PublicUrl() {}

    static String checked(String given) {
        String url = given.strip().toLowerCase(Locale.ROOT).replaceFirst("/+$", "");
        if (!url.matches("https?://([a-z0-9._-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?")) {
            throw new StartRefused("The public URL must look like https://vote.example.org, with no path and in ASCII,"
                    + " not '" + given + "'.");
        }
        return url.replaceFirst(url.startsWith("https") ? ":443$" : ":80$", "");
    }
}
