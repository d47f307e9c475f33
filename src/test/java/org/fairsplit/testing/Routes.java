package org.fairsplit.testing;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;

/** Every route of the application, found in its classes, so that a new one cannot escape the tests that walk them all. */
public final class Routes {
    private static List<Route> all;

    /** The audience is null if the route states none. */
    public record Route(String method, String path, Audience audience, String handler) {
        public Route(String method, String path, Audience audience) {
            this(method, path, audience, "");
        }

        public boolean api() {
            return path.startsWith("/api/");
        }

        /** With the election's own ids, and something harmless for any other parameter. */
        public String filledFor(Election election) {
            return Pattern.compile("\\{(\\w+)(?:[^{}]|\\{[^}]*})*}")
                    .matcher(path)
                    .replaceAll(parameter -> switch (parameter.group(1)) {
                        case "electionId" -> String.valueOf(election.id());
                        case "slug" -> election.slug();
                        case "budgetId" ->
                            String.valueOf(election.budgets().get(0).id());
                        case "number" -> "1";
                        case "step" -> "extend";
                        case "hex" -> "14586e";
                        case "id" -> "0".repeat(64);
                        case "outcome" -> "thanks";
                        default -> "0";
                    });
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private Routes() {}

    public static synchronized List<Route> all() {
        if (all == null) {
            all = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests()).importPath("target/classes").stream()
                            .filter(type -> type.isAnnotatedWith(Path.class.getName()))
                            .flatMap(type -> Arrays.stream(load(type.getName()).getMethods()))
                            .flatMap(Routes::routeOf)
                            .sorted(Comparator.comparing(Route::toString))
                            .toList();
        }
        return all;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Stream<Route> routeOf(Method method) {
        Path own = method.getAnnotation(Path.class);
        Allow rule = method.getAnnotation(Allow.class);
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(
                        verb.value(),
                        (method.getDeclaringClass().getAnnotation(Path.class).value()
                                        + (own == null ? "" : "/" + own.value()))
                                .replace("//", "/"),
                        rule == null ? null : rule.value(),
                        method.getDeclaringClass().getName() + "." + method.getName()));
    }
}
