package org.fairsplit.election.places;

import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.platform.Settings;
import org.fairsplit.platform.StartRefused;

/**
 * Where maps get their background. Without one there is no map, and no page loads anything from elsewhere.
 */
@Singleton
public class TileServer {
    // The origin goes into a header, so it may hold nothing but a host and a port.
    private static final Pattern ADDRESS = Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d{1,5})?)/\\S+");

    private final String address;
    private final String credit;
    private final String origin;

    TileServer(ServiceSettings services, Settings site) {
        this.address = services.map().getOrDefault("tiles", "").strip();
        this.credit = services.map().getOrDefault("credit", "").strip();
        this.origin = address.isEmpty() ? "" : originOf(address, credit, site.publicUrl());
    }

    /** As a source in a content security policy. */
    static String originOf(String address, String credit, String publicUrl) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()
                || !Stream.of("{z}", "{x}", "{y}").allMatch(address::contains)
                || address.replaceAll("\\{[zxysr]}", "").matches(".*[{}].*")) {
            throw new StartRefused("FAIRSPLIT_MAP_TILES must be an address with {z}, {x} and {y} in it, such as"
                    + " https://tiles.example.org/{z}/{x}/{y}.png. It may also have {s} and {r}, and no other braces.");
        }
        if (publicUrl.startsWith("https:") && !address.startsWith("https:")) {
            throw new StartRefused("FAIRSPLIT_MAP_TILES must start with https://, because this site does.");
        }
        if (credit.isEmpty()) {
            throw new StartRefused(
                    "FAIRSPLIT_MAP_TILES needs FAIRSPLIT_MAP_CREDIT: the words that credit the map's makers.");
        }
        return parts.group(1).replace("{s}", "*");
    }

    public boolean configured() {
        return !address.isEmpty();
    }

    public String address() {
        return address;
    }

    public String credit() {
        return credit;
    }

    /** Empty without a tile server. */
    public String origin() {
        return origin;
    }
}
