package org.fairsplit.operations;

import io.netty.util.NetUtil;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.platform.StartRefused;

/** The proxies whose forwarded headers count. */
public final class TrustedProxies {
    private final List<CidrAddress> ranges;

    private TrustedProxies(List<CidrAddress> ranges) {
        this.ranges = ranges;
    }

    /** Addresses and CIDR ranges, separated by commas or spaces. Names are refused: they cost a look-up a request. */
    public static TrustedProxies parse(String list) {
        return new TrustedProxies(Arrays.stream(list.strip().split("\\s*,\\s*|\\s+", -1))
                .map(TrustedProxies::range)
                .toList());
    }

    /**
     * The client in an X-Forwarded-For header from a trusted proxy. Each proxy adds its own peer at the end, so the
     * last address that is not a proxy is the client, and whatever stands before it is the client's own invention.
     */
    Optional<InetAddress> client(String forwardedFor) {
        String[] hops = forwardedFor.split(",", -1);
        InetAddress client = null;
        for (int i = hops.length - 1; i >= 0 && (client == null || contains(client)); i--) {
            String withoutPort = hops[i].strip().replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1");
            InetAddress hop = NetUtil.createInetAddressFromIpAddressString(withoutPort);
            if (hop == null) {
                break;
            }
            client = hop;
        }
        return Optional.ofNullable(client);
    }

    boolean contains(InetAddress address) {
        return ranges.stream().anyMatch(range -> range.matches(address));
    }

    /** As CIDR ranges, which is the one form that Quarkus never takes for a name. */
    @Override
    public String toString() {
        return ranges.stream().map(CidrAddress::toString).collect(Collectors.joining(","));
    }

    private static CidrAddress range(String text) {
        String withLength = text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32");
        CidrAddress range;
        try {
            range = Inet.parseCidrAddress(withLength);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            range = null;
        }
        if (range == null) {
            throw new StartRefused("FAIRSPLIT_TRUSTED_PROXIES takes IP addresses and ranges, such as"
                    + " 127.0.0.1,10.0.0.0/8, and '" + text + "' is neither.");
        }
        return range;
    }
}
