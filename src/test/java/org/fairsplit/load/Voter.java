package org.fairsplit.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.http.Header;
import org.fairsplit.load.Wire.Reply;

/**
 * One browser on its way from code to receipt, in seven requests. Each goes to the next node, and is sent again while
 * the answer is 503 or none. An answer that a voter should never get is an AssertionError.
 */
final class Voter {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final Pattern OWNER = Pattern.compile("name=\"owner\" value=\"(\\w+)\"");
    private static final Pattern RECEIPT = Pattern.compile("id=\"receipt\"[^>]*>([\\w-]+)<");
    /** The ballot's form starts within this many bytes, ahead of its cards. */
    private static final int BALLOT_HEAD = 10_000;

    private final Vote vote;
    private final String code;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private List<Integer> ports;
    private int turn;
    private int repeats;
    private String filledForm = "";
    private String cookiesAtCheck = "";

    /**
     * @param receipt empty if the ballot was refused as late
     * @param repeated whether an earlier try got no verdict, and so may have reached the box
     */
    record Cast(Optional<String> receipt, boolean repeated) {}

    Voter(Vote vote, String code, List<Integer> ports) {
        this.vote = vote;
        this.code = code;
        this.ports = ports;
        this.turn = Math.floorMod(code.hashCode(), ports.size());
    }

    /** Stays with one node from now on. */
    Voter at(int port) {
        ports = List.of(port);
        return this;
    }

    String code() {
        return code;
    }

    /** How many requests had to be sent again. */
    int repeats() {
        return repeats;
    }

    /** Enters the code, opens the ballot, ranks, and reads the check page. False if voting turns out to be closed. */
    boolean reachCheck(Wire wire, String ranking) {
        cookies.clear();
        expect(200, get(wire, vote.entry()));
        if (closed(409, 303, post(wire, vote.entry(), "code=" + code))) {
            return false;
        }
        Reply ballot = get(wire, vote.ballot());
        if (closed(303, 200, ballot)) {
            return false;
        }
        filledForm = "owner=" + find(OWNER, ballot.start(BALLOT_HEAD)) + "&ranking=" + ranking;
        if (closed(409, 303, post(wire, vote.ballot(), filledForm + "&q=&category=&do=check"))) {
            return false;
        }
        cookiesAtCheck = cookieHeader();
        return !closed(303, 200, get(wire, vote.ballot() + "/check"));
    }

    /** Presses the check page's button. The ballot is confirmed from the moment that the browser holds the receipt. */
    Cast cast(Wire wire) {
        int before = repeats;
        Reply reply = send(wire, vote.ballot() + "/cast", withToken(filledForm), cookiesAtCheck);
        if (closed(409, 303, reply)) {
            return new Cast(Optional.empty(), repeats > before);
        }
        if (!reply.header("Location").endsWith("/receipt")) {
            throw new AssertionError("A cast led to " + reply.header("Location"));
        }
        String signed = cookies.get("receipt-" + vote.budgetId());
        String receipt = new String(Base64.getUrlDecoder().decode(signed.split("\\.")[1]), UTF_8);
        return new Cast(Optional.of(receipt), repeats > before);
    }

    void readReceipt(Wire wire, String expected) {
        String shown =
                find(RECEIPT, expect(200, get(wire, vote.ballot() + "/receipt")).text());
        if (!shown.replace("-", "").equals(expected)) {
            throw new AssertionError("The receipt page shows " + shown + " for " + expected);
        }
    }

    Reply get(Wire wire, String path) {
        return send(wire, path, null, cookieHeader());
    }

    private Reply post(Wire wire, String path, String form) {
        return send(wire, path, withToken(form), cookieHeader());
    }

    private String withToken(String form) {
        return "csrf-token=" + cookies.get("csrf-token") + "&" + form;
    }

    private Reply send(Wire wire, String path, String form, String cookieHeader) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            String trouble;
            try {
                int port = ports.get(turn++ % ports.size());
                Reply reply = form == null
                        ? wire.send(port, path, null, "Accept-Encoding", "gzip", "Cookie", cookieHeader)
                        : wire.send(
                                port,
                                path,
                                form,
                                "Accept-Encoding",
                                "gzip",
                                "Cookie",
                                cookieHeader,
                                "Content-Type",
                                "application/x-www-form-urlencoded");
                keepCookies(reply);
                if (reply.status() != 503) {
                    return reply;
                }
                trouble = "503";
            } catch (IOException e) {
                trouble = e.toString();
            }
            if (System.nanoTime() > deadline || Thread.currentThread().isInterrupted()) {
                throw new AssertionError("The site did not come back: " + trouble);
            }
            repeats++;
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private void keepCookies(Reply reply) {
        for (Header header : reply.head().getHeaders("Set-Cookie")) {
            String line = header.getValue();
            String name = line.substring(0, line.indexOf('='));
            String value = line.substring(name.length() + 1, line.indexOf(';'));
            if (value.isEmpty()) {
                cookies.remove(name);
            } else {
                cookies.put(name, value);
            }
        }
    }

    private String cookieHeader() {
        return cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    private static boolean closed(int ifClosed, int ifOpen, Reply reply) {
        if (reply.status() == ifClosed) {
            return true;
        }
        expect(ifOpen, reply);
        return false;
    }

    private static Reply expect(int status, Reply reply) {
        if (reply.status() != status) {
            throw new AssertionError("Expected " + status + ", got " + reply.status() + ": " + reply.text());
        }
        return reply;
    }

    private static String find(Pattern pattern, String page) {
        Matcher found = pattern.matcher(page);
        if (!found.find()) {
            throw new AssertionError("No " + pattern + " in " + page);
        }
        return found.group(1);
    }
}
