package org.fairsplit.platform;

/** Patterns for the names under which a machine reaches only itself. */
public final class Loopback {
    private static final String NAME_OR_IPV4 = "localhost|127(\\.\\d+){3}";

    public static final String HOST = "(" + NAME_OR_IPV4 + "|::1)";
    public static final String HOST_IN_URL = "(" + NAME_OR_IPV4 + "|\\[::1])";

    private static final String PORT_AND_PATH = "(:[0-9]{1,5})?(/([\\w.~/-]|%\\p{XDigit}{2})*)?";

    private Loopback() {}

    /** Whether an address is well formed, and either uses TLS or stays on this machine. */
    public static boolean isSafeForSecrets(String url) {
        return url.matches("(https://([\\w.-]+|\\[[0-9a-fA-F:]+])|http://" + HOST_IN_URL + ")" + PORT_AND_PATH);
    }
}
