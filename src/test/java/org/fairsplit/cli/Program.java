package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.fairsplit.cli.storage.Login;

/** The packaged program, unpacked from the tarball and run as an operator would. For *IT tests. */
public final class Program {
    private static final Path SCRATCH = unpack();
    private static final String NOBODY = "65534";

    private final Map<String, String> environment;
    private final List<String> prefix;

    /** How a command ended. */
    public record Result(int exit, String output, String errors) {
        /** The single line that a refused command printed. */
        public String refusal() {
            assertThat(exit).as(output + errors).isEqualTo(1);
            assertThat(errors.lines()).hasSize(1);
            return errors.strip();
        }

        /** What a command that must succeed printed. */
        public String success() {
            assertThat(exit).as(errors).isZero();
            assertThat(errors).isEmpty();
            return output;
        }
    }

    /** A process whose standard output and error go to files. */
    record Launch(Process process, Path output, Path errors) {
        Result finish() throws IOException, InterruptedException {
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroy();
                throw new AssertionError("Fairsplit did not end: " + Files.readString(errors));
            }
            return new Result(process.exitValue(), Files.readString(output), Files.readString(errors));
        }
    }

    private Program(Map<String, String> environment, List<String> prefix) {
        this.environment = environment;
        this.prefix = prefix;
    }

    /** With none of this shell's Fairsplit settings, and a Java that starts quickly. */
    public static Program packaged() {
        return new Program(Map.of(), List.of())
                .with("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .with("FAIRSPLIT_CACHE", SCRATCH.resolve("cache").toString());
    }

    public Program with(String variable, String value) {
        var changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Program(changed, prefix);
    }

    public Program withDatabase(Login external) {
        return with("FAIRSPLIT_DB_URL", external.url())
                .with("FAIRSPLIT_DB_USER", external.user())
                .with("FAIRSPLIT_DB_PASSWORD", external.password());
    }

    /** Drops root, if the tests have it, and unpacks PostgreSQL into the data folder as a first start does. */
    public Program asOrdinaryUser() {
        List<String> drop = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
                : List.of();
        return new Program(environment, drop).with("FAIRSPLIT_CACHE", "");
    }

    /** A path that does not exist yet, that any user may create, and that is deleted after the tests. */
    public static Path newPath(String name) throws IOException {
        Path parent = Files.createTempDirectory(SCRATCH, "test");
        Files.setPosixFilePermissions(parent, PosixFilePermissions.fromString("rwxrwxrwx"));
        return parent.resolve(name);
    }

    /** Where the tarball was unpacked. */
    public static Path folder() {
        return SCRATCH.resolve("program");
    }

    /** Runs a command to its end. */
    public Result run(Object... arguments) throws IOException, InterruptedException {
        return launch(List.of(arguments)).finish();
    }

    /** Starts {@code serve} or {@code demo} on a free port, and waits until it is ready. */
    public RunningServer start(String command, Path data, Object... options) throws IOException {
        return new RunningServer(this, command, data, List.of(options));
    }

    Launch launch(List<?> arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(folder().resolve("bin/fairsplit").toString());
        arguments.forEach(argument -> command.add(argument.toString()));
        Path output = Files.createTempFile(SCRATCH, "output", ".txt");
        Path errors = Files.createTempFile(SCRATCH, "errors", ".txt");
        var builder = new ProcessBuilder(command)
                .directory(SCRATCH.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(FAIRSPLIT|QUARKUS)_.*|JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        return new Launch(builder.start(), output, errors);
    }

    private static Path unpack() {
        String tarball = Objects.requireNonNull(System.getProperty("tarball"), "Run *IT tests with mvn verify.");
        try {
            Path scratch = Files.createTempDirectory("fairsplit-it");
            Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                RunningServer.closeAll();
                FileUtils.deleteQuietly(scratch.toFile());
            }));
            Path program = Files.createDirectory(scratch.resolve("program"));
            Process tar = new ProcessBuilder("tar", "-xzf", tarball, "-C", program.toString(), "--strip-components=1")
                    .start();
            assertThat(tar.onExit().join().exitValue()).as("tar").isZero();
            return scratch;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
