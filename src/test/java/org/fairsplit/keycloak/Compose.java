package org.fairsplit.keycloak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.tukaani.xz.XZInputStream;

/**
 * Runs the services of docker-compose.yml as processes on loopback. Commands, environments and health checks come from
 * that file and the Dockerfile. This class stands in for the images and the network: it adds only paths, addresses,
 * ports and a Java that starts quickly.
 */
final class Compose implements AutoCloseable {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\$|\\$\\{(\\w+):([-?])([^}]*)}");
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_JAVA = "-XX:TieredStopAtLevel=1";

    private final Map<String, Integer> ports = Map.of(
            "fairsplit", RunningServer.freePort(),
            "postgres", RunningServer.freePort(),
            "keycloak", RunningServer.freePort(),
            "management", RunningServer.freePort());
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, Map<String, String>> environments = new HashMap<>();
    private final Map<String, Process> processes = new ConcurrentHashMap<>();
    private final JsonNode services;
    private final Path folder;

    Compose() {
        try {
            services = new YAMLMapper().readTree(new File("docker-compose.yml")).get("services");
            folder = Files.createDirectory(Program.newPath("compose"));
            Path script = Files.createDirectory(folder.resolve("docker")).resolve("new-settings");
            Files.copy(Path.of("docker/new-settings"), script, StandardCopyOption.COPY_ATTRIBUTES);
            succeed(new ProcessBuilder(script.toString(), url("fairsplit"), url("keycloak")));
            Files.readAllLines(folder.resolve(".env")).forEach(line -> assign(line, settings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    int port(String service) {
        return ports.get(service);
    }

    String url(String service) {
        return "http://" + LOOPBACK + ":" + port(service);
    }

    /** A value that docker/new-settings wrote. */
    String setting(String name) {
        return settings.get(name);
    }

    String output(String service) throws IOException {
        return Files.readString(folder.resolve(service + ".log"));
    }

    /** As the image does: a new cluster, and then the script that is mounted for its first start. */
    void startPostgres() throws IOException {
        Path programs = unpackPostgres();
        Map<String, String> environment = environment(
                "postgres",
                Map.of("PGDATA", folder.resolve("cluster").toString(), "PGPORT", "" + port("postgres")),
                programs);
        Path password = Files.writeString(folder.resolve("password"), environment.get("POSTGRES_PASSWORD"));
        List<String> initdb = List.of(
                "initdb", "--username=postgres", "--pwfile=" + password, "--auth=scram-sha-256", "-EUTF8", "--no-sync");
        assertThat(succeed(process("postgres", List.of("postgres", "--version"))))
                .contains("(PostgreSQL) " + tag("postgres") + ".");
        succeed(process("postgres", withoutRoot(initdb)));
        List<String> command = new ArrayList<>(command("postgres"));
        command.addAll(List.of("-c", "listen_addresses=" + LOOPBACK, "-c", "unix_socket_directories="));
        launch("postgres", withoutRoot(command));
        awaitHealthy("postgres");

        String script = mounted("postgres", "/docker-entrypoint-initdb.d/").toString();
        ProcessBuilder psql = process(
                "postgres", List.of("psql", "-v", "ON_ERROR_STOP=1", "-h", LOOPBACK, "-Upostgres", "-f", script));
        psql.environment().put("PGPASSWORD", environment.get("POSTGRES_PASSWORD"));
        succeed(psql);
    }

    /** Returns at once. */
    void launchKeycloak() throws IOException {
        Path home = Path.of(Objects.requireNonNull(System.getProperty("keycloak"), "Run *IT tests with mvn verify."));
        assertThat(home).hasFileName("keycloak-" + tag("keycloak"));
        Path imports = Files.createDirectories(home.resolve("data/import"));
        try (Stream<Path> files = Files.list(mounted("keycloak", "/opt/keycloak/data/import"))) {
            for (Path file : files.toList()) {
                Files.copy(file, imports.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        environment(
                "keycloak",
                Map.of(
                        "KC_HTTP_HOST", LOOPBACK,
                        "KC_HTTP_PORT", "" + port("keycloak"),
                        "KC_HTTP_MANAGEMENT_HOST", LOOPBACK,
                        "KC_HTTP_MANAGEMENT_PORT", "" + port("management"),
                        "JAVA_OPTS_APPEND", QUICK_JAVA),
                home.resolve("bin"));
        launch("keycloak", joined(List.of("kc.sh"), command("keycloak")));
    }

    void startFairsplit() throws IOException {
        Map<String, String> environment = environment(
                "fairsplit",
                Map.of(
                        "FAIRSPLIT_HOST",
                        LOOPBACK,
                        "FAIRSPLIT_PORT",
                        "" + port("fairsplit"),
                        "FAIRSPLIT_DATA",
                        folder.resolve("data").toString()),
                Program.folder().resolve("bin"));
        Map<String, String> image = new HashMap<>();
        Stream.of(instruction("ENV").split(" ")).forEach(pair -> assign(pair, image));
        image.forEach(environment::putIfAbsent);
        environment.merge("JAVA_OPTS", QUICK_JAVA, (given, quick) -> given + " " + quick);
        var yaml = new YAMLMapper();
        launch(
                "fairsplit",
                joined(words(yaml.readTree(instruction("ENTRYPOINT"))), words(yaml.readTree(instruction("CMD")))));
        awaitHealthy("fairsplit");
    }

    void awaitHealthy(String service) throws IOException {
        await(service)
                .atMost(Duration.ofMinutes(8))
                .pollInterval(Duration.ofMillis(300))
                .until(() -> !processes.get(service).isAlive() || healthy(service));
        assertThat(healthy(service)).as(output(service)).isTrue();
    }

    boolean healthy(String service) throws IOException {
        List<String> test = words(services.at("/" + service + "/healthcheck/test"));
        assertThat(test).startsWith("CMD");
        Process check = process(service, test.subList(1, test.size()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        return check.onExit().join().exitValue() == 0;
    }

    /** With the signal that Docker sends first. */
    void stop(String service) {
        processes.get(service).destroy();
        RunningServer.eventually(() -> !processes.get(service).isAlive());
    }

    void kill(String service) {
        Process process = processes.get(service);
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Override
    public void close() {
        kill("fairsplit");
        kill("keycloak");
        if (processes.containsKey("postgres")) {
            stop("postgres");
        }
    }

    /** The service's variables, and beside them those that only a machine without containers needs. */
    private Map<String, String> environment(String service, Map<String, String> local, Path programs) {
        Map<String, String> environment = new HashMap<>();
        services.at("/" + service + "/environment")
                .properties()
                .forEach(entry -> environment.put(
                        entry.getKey(), resolved(entry.getValue().asText())));
        assertThat(environment.keySet()).doesNotContainAnyElementsOf(local.keySet());
        environment.putAll(local);
        environment.put("PATH", programs + File.pathSeparator + System.getenv("PATH"));
        environments.put(service, environment);
        return environment;
    }

    /** Fills in the variables as Compose does, and moves the containers' addresses to this machine's. */
    private String resolved(String text) {
        String local = text.replace("postgres:5432", LOOPBACK + ":" + port("postgres"))
                .replace("/127.0.0.1/8080", "/127.0.0.1/" + port("fairsplit"))
                .replace("/127.0.0.1/9000", "/127.0.0.1/" + port("management"));
        assertThat(VARIABLE.matcher(local).replaceAll("")).doesNotContain("$");
        return VARIABLE.matcher(local).replaceAll(found -> {
            if (found.group(1) == null) {
                return Matcher.quoteReplacement("$");
            }
            String value = settings.getOrDefault(found.group(1), "");
            if (found.group(2).equals("?")) {
                assertThat(value).as(found.group()).isNotEmpty();
            }
            return Matcher.quoteReplacement(value.isEmpty() ? found.group(3) : value);
        });
    }

    private List<String> command(String service) {
        return words(services.get(service).get("command"));
    }

    private List<String> words(JsonNode command) {
        return (command.isArray()
                        ? command.valueStream().map(JsonNode::asText)
                        : Stream.of(command.asText().split(" ")))
                .map(this::resolved)
                .toList();
    }

    private String tag(String service) {
        return services.get(service).get("image").asText().replaceFirst(".*:", "");
    }

    private Path mounted(String service, String target) {
        return services.get(service)
                .get("volumes")
                .valueStream()
                .map(volume -> volume.asText().split(":"))
                .filter(parts -> parts[1].startsWith(target))
                .map(parts -> Path.of(parts[0]).toAbsolutePath())
                .findFirst()
                .orElseThrow();
    }

    /** The arguments of the Dockerfile's last such line. */
    private String instruction(String name) throws IOException {
        return Files.readAllLines(
                        Path.of(services.at("/fairsplit/build/dockerfile").asText()))
                .stream()
                .filter(line -> line.startsWith(name + " "))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .substring(name.length() + 1);
    }

    private void launch(String service, List<String> command) throws IOException {
        processes.put(
                service,
                process(service, command)
                        .redirectOutput(folder.resolve(service + ".log").toFile())
                        .start());
    }

    /** Through env, which looks the program up in the service's own PATH. */
    private ProcessBuilder process(String service, List<String> command) {
        var builder = new ProcessBuilder(joined(List.of("env"), command))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("JAVA_HOME"));
        builder.environment().putAll(environments.get(service));
        return builder;
    }

    private Path unpackPostgres() throws IOException {
        Path home = Files.createDirectory(folder.resolve("postgresql"));
        Path archive = folder.resolve("postgresql.tar");
        try (InputStream packed = new XZInputStream(
                DefaultPostgresBinaryResolver.INSTANCE.getPgBinary("Linux", System.getProperty("os.arch")))) {
            Files.copy(packed, archive);
        }
        succeed(new ProcessBuilder("tar", "--no-same-owner", "-xf", archive.toString(), "-C", home.toString()));
        return home.resolve("bin");
    }

    private static String succeed(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private static List<String> withoutRoot(List<String> command) {
        return System.getProperty("user.name").equals("root") ? joined(List.of("unshare", "-U"), command) : command;
    }

    private static List<String> joined(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }

    private static void assign(String pair, Map<String, String> variables) {
        String[] parts = pair.split("=", 2);
        variables.put(parts[0], parts[1]);
    }
}
