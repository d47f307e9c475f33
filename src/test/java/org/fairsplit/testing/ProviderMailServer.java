package org.fairsplit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** An SMTP server on loopback that can refuse at any step in a provider's words, and that signs in by XOAUTH2 alone. */
public final class ProviderMailServer implements AutoCloseable {
    /** Where a refusal comes. Gmail's comes at DATA, and Microsoft's and Amazon's after the message. */
    public enum Step {
        MAIL,
        RCPT,
        DATA,
        MESSAGE
    }

    private record Refusal(int afterMails, Step step, String reply) {}

    /** The recipient of each mail that was taken. */
    public final List<String> delivered = new CopyOnWriteArrayList<>();

    /** Each sign-in, as the user and the token with a space between. */
    public final List<String> signIns = new CopyOnWriteArrayList<>();

    public final AtomicInteger refusals = new AtomicInteger();
    public final AtomicInteger connections = new AtomicInteger();
    public volatile String revokedToken = "";

    /** After so many it hangs up. */
    public volatile int mailsOnAConnection = Integer.MAX_VALUE;

    private final ServerSocket socket;
    private volatile Refusal refusal;

    public ProviderMailServer() {
        try {
            socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        acceptNext();
    }

    public int port() {
        return socket.getLocalPort();
    }

    public void refuseAfter(int mails, Step step, String reply) {
        refusal = new Refusal(mails, step, reply);
    }

    public void takeAll() {
        refusal = null;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void acceptNext() {
        var thread = new Thread(() -> {
            try (Socket client = socket.accept()) {
                acceptNext();
                converse(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
                        new PrintStream(client.getOutputStream(), true, UTF_8));
            } catch (IOException closed) {
                // The test has ended, or the client has hung up.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void converse(BufferedReader in, PrintStream out) throws IOException {
        out.print("220 Ready\r\n");
        connections.incrementAndGet();
        int mails = 0;
        String recipient = "";
        for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
            if (line.startsWith("MAIL") && mails++ == mailsOnAConnection) {
                out.print("421 4.7.0 Try again later, closing connection.\r\n");
                return;
            }
            if (line.startsWith("RCPT")) {
                recipient = line.replaceAll(".*<|>.*", "");
            }
            String reply = switch (line.substring(0, 4)) {
                case "EHLO" -> "250-Hello\r\n250 AUTH LOGIN XOAUTH2";
                case "AUTH" -> signIn(line);
                case "MAIL" -> reply(Step.MAIL, "250 OK");
                case "RCPT" -> reply(Step.RCPT, "250 OK");
                case "DATA" -> reply(Step.DATA, "354 Go on");
                default -> "250 OK";
            };
            if (reply.startsWith("354")) {
                out.print(reply + "\r\n");
                reply = in.lines().anyMatch("."::equals) ? take(recipient) : "451 Cut short";
            }
            out.print(reply + "\r\n");
        }
    }

    private String signIn(String command) {
        if (!command.startsWith("AUTH XOAUTH2 ")) {
            return "535 5.7.139 Authentication unsuccessful, basic authentication is disabled.";
        }
        String[] parts = new String(Base64.getDecoder().decode(command.split(" ")[2]), UTF_8).split("\u0001");
        String token = parts[1].replaceFirst("^auth=Bearer ", "");
        signIns.add(parts[0].replaceFirst("^user=", "") + " " + token);
        return token.equals(revokedToken) ? "535 5.7.3 Authentication unsuccessful" : "235 2.7.0 Accepted";
    }

    private synchronized String take(String recipient) {
        String reply = reply(Step.MESSAGE, "250 Queued");
        if (reply.startsWith("250")) {
            delivered.add(recipient);
        }
        return reply;
    }

    private String reply(Step step, String usual) {
        Refusal current = refusal;
        if (current == null || current.step() != step || delivered.size() < current.afterMails()) {
            return usual;
        }
        refusals.incrementAndGet();
        return current.reply();
    }
}
