package org.fairsplit.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.http.Header;
import org.apache.http.HttpException;
import org.apache.http.HttpResponse;
import org.apache.http.entity.ByteArrayEntity;
import org.apache.http.impl.DefaultBHttpClientConnection;
import org.apache.http.message.BasicHttpEntityEnclosingRequest;
import org.apache.http.util.EntityUtils;

/**
 * One thread's connections to ports on loopback. It has no pool and no threads, because it shares the processors with
 * the server, and it never repeats a request, because the harness must know of every one that went unanswered.
 */
final class Wire implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;

    private final Map<Integer, DefaultBHttpClientConnection> connections = new HashMap<>();

    record Reply(HttpResponse head, byte[] body) {
        int status() {
            return head.getStatusLine().getStatusCode();
        }

        String header(String name) {
            Header header = head.getFirstHeader(name);
            return header == null ? "" : header.getValue();
        }

        String text() {
            return start(Integer.MAX_VALUE);
        }

        /** Unpacks no more than is asked for. */
        String start(int bytes) {
            try (InputStream raw = new ByteArrayInputStream(body);
                    InputStream in = header("Content-Encoding").equals("gzip") ? new GZIPInputStream(raw) : raw) {
                return new String(in.readNBytes(bytes), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A GET if the body is null, else a POST. Headers come as name, value, name, value. */
    Reply send(int port, String path, String body, String... headers) throws IOException {
        var request = new BasicHttpEntityEnclosingRequest(body == null ? "GET" : "POST", path);
        request.addHeader("Host", "127.0.0.1:" + port);
        for (int i = 0; i < headers.length; i += 2) {
            request.addHeader(headers[i], headers[i + 1]);
        }
        if (body != null) {
            byte[] bytes = body.getBytes(UTF_8);
            request.addHeader("Content-Length", String.valueOf(bytes.length));
            request.setEntity(new ByteArrayEntity(bytes));
        }
        DefaultBHttpClientConnection connection = connection(port);
        try {
            connection.sendRequestHeader(request);
            connection.sendRequestEntity(request);
            connection.flush();
            HttpResponse response = connection.receiveResponseHeader();
            if (response.getStatusLine().getStatusCode() == 304) {
                return new Reply(response, new byte[0]);
            }
            connection.receiveResponseEntity(response);
            return new Reply(response, EntityUtils.toByteArray(response.getEntity()));
        } catch (IOException | HttpException e) {
            connections.remove(port);
            connection.shutdown();
            throw new IOException(path, e);
        }
    }

    @Override
    public void close() throws IOException {
        for (DefaultBHttpClientConnection connection : connections.values()) {
            connection.shutdown();
        }
        connections.clear();
    }

    private DefaultBHttpClientConnection connection(int port) throws IOException {
        DefaultBHttpClientConnection connection = connections.get(port);
        if (connection == null) {
            var socket = new Socket(InetAddress.getLoopbackAddress(), port);
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(PATIENCE_MILLIS);
            connection = new DefaultBHttpClientConnection(16_384);
            connection.bind(socket);
            connections.put(port, connection);
        }
        return connection;
    }
}
