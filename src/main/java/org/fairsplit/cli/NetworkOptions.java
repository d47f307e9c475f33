package org.fairsplit.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Optional;
import org.fairsplit.cli.storage.Environment;
import org.fairsplit.platform.StartRefused;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the server listens, and where people reach it. */
final class NetworkOptions {
    static final String DEFAULT_HOST = "127.0.0.1";
    static final String DEFAULT_PORT = "8080";
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port to listen on; 0 takes a free one. Default: FAIRSPLIT_PORT or " + DEFAULT_PORT + ".")
    private @Nullable String port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 opens the server to other machines."
                    + " Default: FAIRSPLIT_HOST or " + DEFAULT_HOST + ".")
    private @Nullable String host;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "Where people reach the site, such as https://vote.example.org."
                    + " Default: FAIRSPLIT_PUBLIC_URL or http://ADDRESS:PORT.")
    private @Nullable String publicUrl;

    /** Where to listen. The port was free when it was tried, but is not reserved. */
    record Address(String host, int port, String localUrl, String publicUrl) {}

    /** Tries the port, so that a busy one is reported before anything is started or written. */
    Address resolve() {
        Optional<String> site = setting(publicUrl, "FAIRSPLIT_PUBLIC_URL").map(PublicUrl::checked);
        String name = setting(host, "FAIRSPLIT_HOST").orElse(DEFAULT_HOST);
        InetAddress address = lookUp(name);
        int free = tryPort(address, number(setting(port, "FAIRSPLIT_PORT").orElse(DEFAULT_PORT)));
        String shown =
                address.isAnyLocalAddress() ? DEFAULT_HOST : name.matches("[^\\[]*:.*") ? "[" + name + "]" : name;
        String localUrl = "http://" + shown + ":" + free;
        return new Address(address.getHostAddress(), free, localUrl, site.orElse(localUrl));
    }

    static StartRefused busy(String host, int port) {
        return new StartRefused("Port " + port + " on " + host
                + " is already in use. Stop the program that has it, or choose another with --port.");
    }

    private static Optional<String> setting(@Nullable String option, String variable) {
        return Optional.ofNullable(option).or(() -> Environment.get(variable)).map(String::strip);
    }

    private static int number(String port) {
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > HIGHEST_PORT) {
            throw new StartRefused("The port must be a number from 0 to " + HIGHEST_PORT + ", not '" + port + "'.");
        }
        return Integer.parseInt(port);
    }

    private static InetAddress lookUp(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new StartRefused("Cannot listen on '" + host + "': no such host.");
        }
    }

    private static int tryPort(InetAddress address, int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(address, port));
            return socket.getLocalPort();
        } catch (IOException e) {
            String host = address.getHostAddress();
            throw String.valueOf(e.getMessage()).contains("in use")
                    ? busy(host, port)
                    : new StartRefused("Cannot listen on port " + port + " of " + host + ": " + e.getMessage() + ".");
        }
    }
}
