package org.fairsplit.platform;

/** Patterns for the names under which a machine reaches only itself. */
public final class Loopback {
    private static final String NAME_OR_IPV4 = "localhost|127(\\.\\d+){3}";

    public static final String HOST = "(" + NAME_OR_IPV4 + "|::1)";
    public static final String HOST_IN_URL = "(" + NAME_OR_IPV4 + "|\\[::1])";

    private Loopback() {}
}
