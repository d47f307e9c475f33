package org.fairsplit.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Database;
import org.fairsplit.cli.storage.Secret;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * What ./dev runs. It keeps the embedded database up in this process, and runs Quarkus's development mode in another,
 * where the application restarts at each change.
 */
@Command(
        name = "dev",
        description = "Run the demo, reloading it when a source changes.",
        mixinStandardHelpOptions = true)
final class LiveReload implements Callable<Integer> {
    private static final Duration STOPPING_TIME = Duration.ofSeconds(20);
    private static final long COPY_EVERY_MILLIS = 200;

    /** Development mode ignores the pom's targetPath, so these folders are copied to where they belong and watched there. */
    private static final Map<String, String> RESOURCES = Map.of(
            "db", "db/migration",
            "ui/templates", "templates",
            "ui/messages", "texts",
            "ui/static", "META-INF/resources/static");

    @Mixin
    private NetworkOptions network;

    @Mixin
    private DataOption data;

    public static void main(String... args) {
        System.exit(new CommandLine(new LiveReload())
                .setExecutionExceptionHandler(Main::explainRefusal)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, SQLException, InterruptedException {
        NetworkOptions.Address address = network.resolve();
        DataFolder folder = data.or("target/dev/data");
        copyResources();
        try (Database database = Database.own(folder, STOPPING_TIME)) {
            QuarkusSettings.network(address);
            Optional<String> secret = Secret.find(folder);
            QuarkusSettings.application(
                    database.login(), secret.isPresent() ? secret.get() : Secret.generate(folder), /* demo= */ true);
            System.out.println("Fairsplit will be at " + address.publicUrl() + ". Stop it with Ctrl-C.");
            Process quarkus = quarkus().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(quarkus)));
            while (!quarkus.waitFor(COPY_EVERY_MILLIS, TimeUnit.MILLISECONDS)) {
                copyResources();
            }
            return quarkus.exitValue();
        }
    }

    /** Settings go by the environment, which other users cannot read as they can a command line. */
    private ProcessBuilder quarkus() {
        var builder = new ProcessBuilder(
                        ".mvn/maven",
                        "-B",
                        "-Pdev",
                        "quarkus:dev",
                        "-Ddebug=false",
                        "-Dmaven.test.skip=true",
                        "-Dquarkus.analytics.disabled=true")
                .inheritIO();
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("quarkus.") || name.startsWith("fairsplit."))
                .forEach(name -> builder.environment()
                        .put(name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), System.getProperty(name)));
        return builder;
    }

    /** Maven first, or it would report the end of the application as a failed build. */
    private static void stop(Process maven) {
        List<ProcessHandle> application = maven.descendants().toList();
        maven.destroy();
        application.forEach(ProcessHandle::destroy);
    }

    private static void copyResources() throws IOException {
        for (Map.Entry<String, String> folder : RESOURCES.entrySet()) {
            try {
                mirror(Path.of(folder.getKey()), Path.of("target/dev/resources", folder.getValue()));
            } catch (NoSuchFileException | UncheckedIOException replaced) {
                // An editor was replacing a file just then. The next round finds the new one.
            }
        }
    }

    private static void mirror(Path source, Path target) throws IOException {
        Files.createDirectories(target);
        for (Path name : filesIn(source)) {
            File original = source.resolve(name).toFile();
            Path copy = target.resolve(name);
            if (original.lastModified() != copy.toFile().lastModified()) {
                Files.createDirectories(copy.getParent());
                long modified = original.lastModified();
                Files.copy(original.toPath(), copy, StandardCopyOption.REPLACE_EXISTING);
                Files.setLastModifiedTime(copy, FileTime.fromMillis(modified));
            }
        }
        for (Path name : filesIn(target)) {
            if (!Files.exists(source.resolve(name))) {
                Files.delete(target.resolve(name));
            }
        }
    }

    /** Without editors' hidden files. */
    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .map(folder::relativize)
                    .toList();
        }
    }
}
