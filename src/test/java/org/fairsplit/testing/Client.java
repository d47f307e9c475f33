package org.fairsplit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A visitor without JavaScript, on RestAssured: it keeps cookies by path, sends the CSRF token and follows redirects. */
public class Client {
    /** The last answer of a chain of redirects, and the path that gave it. */
    public record Answer(Response response, String path) {
        public int status() {
            return response.statusCode();
        }

        public Document html() {
            return Jsoup.parse(response.asString());
        }

        public String text() {
            return html().text();
        }

        public String text(String selector) {
            return html().select(selector).text();
        }

        public String value(String field) {
            return html().selectFirst("[name='" + field + "']").val();
        }

        /** The error that stands beside a field. */
        public String error(String field) {
            return text("[id='" + field + "-about'] .error");
        }

        public Answer expect(int status) {
            assertThat(status()).as(() -> path + ": " + text()).isEqualTo(status);
            return this;
        }
    }

    private final CookieManager cookies = new CookieManager();
    private final Map<String, String> headers = new HashMap<>();
    private final String base;

    /** For the application that a @QuarkusTest started. */
    public Client() {
        this("http://127.0.0.1:" + RestAssured.port);
    }

    public Client(String base) {
        this.base = base;
    }

    public Client header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Answer get(String path) {
        return follow(send(path, request -> request.get(base + path)));
    }

    /** Fields come as name, value, name, value. A {@link Path} value is uploaded. */
    public Answer post(String path, Object... fields) {
        return follow(postOnce(path, fields));
    }

    /** Without following a redirect. */
    public Answer postOnce(String path, Object... fields) {
        if (cookie("csrf-token").isEmpty()) {
            get("/");
        }
        boolean multipart = Arrays.stream(fields).anyMatch(Path.class::isInstance);
        Map<String, Object> values =
                new LinkedHashMap<>(Map.of("csrf-token", cookie("csrf-token").orElseThrow()));
        for (int i = 0; i < fields.length; i += 2) {
            values.put((String) fields[i], fields[i + 1]);
        }
        return send(path, request -> {
            values.forEach((name, value) -> {
                if (value instanceof Path file) {
                    request.multiPart(name, file.toFile());
                } else if (multipart) {
                    request.multiPart(name, value.toString(), "text/plain; charset=UTF-8");
                } else {
                    request.contentType("application/x-www-form-urlencoded; charset=UTF-8")
                            .formParam(name, URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
                }
            });
            return request.post(base + path);
        });
    }

    /** Any request, with this visitor's cookies and no redirect followed. */
    public Answer send(String path, Function<RequestSpecification, Response> method) {
        URI address = URI.create(base + path);
        RequestSpecification request = RestAssured.given()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .headers(headers);
        String jar = cookies.getCookieStore().get(address).stream()
                .filter(cookie -> address.getPath().startsWith(cookie.getPath()))
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
        Response response = method.apply(jar.isEmpty() ? request : request.header("Cookie", jar));
        response.headers()
                .getValues("Set-Cookie")
                .forEach(line -> cookies.getCookieStore()
                        .add(address, HttpCookie.parse(line).get(0)));
        return new Answer(response, path);
    }

    public Optional<String> cookie(String name) {
        return cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals(name))
                .map(HttpCookie::getValue)
                .findFirst();
    }

    public List<String> cookieNames() {
        return cookies.getCookieStore().getCookies().stream()
                .map(HttpCookie::getName)
                .toList();
    }

    public void forget(String name) {
        cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals(name))
                .forEach(cookie -> cookie.setMaxAge(0));
    }

    private Answer follow(Answer answer) {
        return answer.status() == 303 ? get(answer.response().header("Location").replaceFirst("#.*", "")) : answer;
    }
}
