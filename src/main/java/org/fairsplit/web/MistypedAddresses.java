package org.fairsplit.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Leads an election's address that was mistyped, or damaged by a mail or chat program, to the page that was meant. */
@Singleton
class MistypedAddresses {
    private static final int JUST_AFTER_SECURITY_HEADERS = 1450;
    // A link's # that was escaped once or twice, before or after the query.
    private static final Pattern ESCAPED_CODE =
            Pattern.compile("(?i)(/e/[^/?]+/vote/?(?:\\?[\\w=&-]*)?)%(?:25)?23([0-9a-z-]*).*");
    // What ends a sentence, closes a quotation, or was pasted along: also a space and its invisible kin.
    private static final Pattern TRAILING = Pattern.compile(
            "(?i)(?:[.,;:!)\\]>'\"*_]|%(?:2[0129CE]|3[ABE]|5D|0[AD])|%C2%(?:A0|BB)|%E2%80%[89A][0-9A-F]|%D8%8C|%E3%80%82)$");
    private static final Pattern ELECTION_PATH = Pattern.compile("(?i)/e/[\\w/-]+");
    private static final int LONGEST = 300;

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    HttpServerRequest request = context.request();
                    String meant = request.method().equals(HttpMethod.GET) ? meant(request.uri()) : request.uri();
                    if (meant.equals(request.uri())) {
                        context.next();
                    } else {
                        context.response()
                                .setStatusCode(303)
                                .putHeader("Location", meant)
                                .putHeader("Cache-Control", "no-store")
                                .end();
                    }
                },
                JUST_AFTER_SECURITY_HEADERS);
    }

    /** The address itself, if nothing is wrong with it or it cannot be mended. */
    static String meant(String address) {
        if (!address.regionMatches(true, 0, "/e/", 0, 3) || address.length() > LONGEST) {
            return address;
        }
        Matcher escaped = ESCAPED_CODE.matcher(address);
        boolean hasCode = escaped.matches();
        String[] parts = (hasCode ? escaped.group(1) : address).split("\\?", 2);
        String path = parts[0];
        for (Matcher end = TRAILING.matcher(path); end.find(); end = TRAILING.matcher(path)) {
            path = path.substring(0, end.start());
        }
        if (!ELECTION_PATH.matcher(path).matches()) {
            return address;
        }
        return path.toLowerCase(Locale.ROOT)
                + (parts.length > 1 ? "?" + parts[1] : "")
                + (hasCode ? "#" + escaped.group(2) : "");
    }
}
