package org.fairsplit.cli.storage;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.fairsplit.platform.StartRefused;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * Unpacks and runs the PostgreSQL programs that ship with Fairsplit. Their library's own starter is made for tests: it
 * opens a new database without a password, and stops it the moment that a signal arrives.
 */
final class PostgresPrograms {
    private static final String ROOT = "0";

    /** The major version that ships. Each major version reads only its own files. */
    private static final String MAJOR = "18";

    private static final String OTHER_PROGRAMS = "FAIRSPLIT_POSTGRES_BIN";

    /** How a program ended, and what it printed. */
    record Outcome(boolean succeeded, String output) {
        String complaint() {
            return output.lines()
                    .filter(line -> line.matches(".*(error|FATAL|pg_ctl:|unshare:).*"))
                    .findFirst()
                    .orElse(output)
                    .strip();
        }
    }

    private final DataFolder folder;
    private @Nullable Path home;

    PostgresPrograms(DataFolder folder) {
        this.folder = folder;
    }

    Outcome run(Path cluster, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(withoutRoot());
        Optional<Path> other = otherPrograms();
        command.add((other.isPresent() ? other.get() : home().resolve("bin"))
                .resolve(program)
                .toString());
        command.addAll(List.of(arguments));
        var process = new ProcessBuilder(command).directory(folder.path().toFile());
        process.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("FAIRSPLIT_"));
        process.environment().put("PGDATA", cluster.toString());
        process.environment().put("LC_ALL", "C");
        return outcomeOf(process);
    }

    /** Refuses a folder that no programs at hand can open, before anything is written to it. */
    void requireReadableVersion() throws IOException {
        otherPrograms();
    }

    /** The operator's own programs, if the folder's files are from another major version. */
    private Optional<Path> otherPrograms() throws IOException {
        Path stamp = folder.cluster().resolve("PG_VERSION");
        String major = Files.exists(stamp) ? Files.readString(stamp).strip() : MAJOR;
        if (major.equals(MAJOR)) {
            return Optional.empty();
        }
        Path programs = Environment.get(OTHER_PROGRAMS)
                .map(given -> Path.of(given.strip()).toAbsolutePath())
                .orElseThrow(() -> new StartRefused("The database in " + folder + " is from PostgreSQL " + major
                        + ", and this Fairsplit brings " + MAJOR + ". Nothing was changed. Install PostgreSQL " + major
                        + ", run backup with " + OTHER_PROGRAMS
                        + " set to its programs (on Debian, /usr/lib/postgresql/"
                        + major + "/bin), and restore that file into a new data folder."));
        Path control = programs.resolve("pg_ctl");
        if (!Files.isExecutable(control)
                || !outcomeOf(new ProcessBuilder(control.toString(), "--version"))
                        .output()
                        .contains("(PostgreSQL) " + major + ".")) {
            throw new StartRefused(OTHER_PROGRAMS + " must name the folder with pg_ctl of PostgreSQL " + major
                    + ", and " + programs + " is not that. Nothing was changed.");
        }
        return Optional.of(programs);
    }

    /** Refuses to run as another user, whose new files the owner's server could not read. */
    void requireOwnerOf(Path cluster) throws IOException {
        if (!Files.getAttribute(cluster, "unix:uid").toString().equals(userId())) {
            throw new StartRefused("The database in " + folder + " belongs to the user "
                    + Files.getOwner(cluster).getName() + ". Run Fairsplit as that user.");
        }
    }

    /** PostgreSQL refuses to run as root, so root starts it in a user namespace, where it has another user id. */
    private static List<String> withoutRoot() throws IOException {
        if (!userId().equals(ROOT)) {
            return List.of();
        }
        if (!outcomeOf(new ProcessBuilder("sh", "-c", "unshare -U true")).succeeded()) {
            throw new StartRefused("The embedded database cannot run as root on this system."
                    + " Run Fairsplit as an ordinary user, or set FAIRSPLIT_DB_URL.");
        }
        return List.of("unshare", "-U");
    }

    private static String userId() throws IOException {
        return outcomeOf(new ProcessBuilder("id", "-u")).output().strip();
    }

    private static Outcome outcomeOf(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue() == 0, text);
        }
    }

    /** Named after the archive's content, so that an upgrade unpacks its own. */
    private Path home() throws IOException {
        if (home == null) {
            try (InputStream archive = archive()) {
                home = folder.cache()
                        .resolve("postgresql-" + DigestUtils.sha256Hex(archive).substring(0, 12));
            }
        }
        if (!Files.isDirectory(home)) {
            install(home);
        }
        return home;
    }

    private void install(Path target) throws IOException {
        PrivateFiles.createFolder(folder.cache());
        Path draft = Files.createTempDirectory(folder.cache(), "unpacking");
        try {
            unpack(draft);
            Files.move(draft, target);
        } catch (FileSystemException e) {
            // Another Fairsplit that shares the cache may have been quicker.
            if (!Files.isDirectory(target)) {
                throw e;
            }
        } finally {
            PrivateFiles.deleteTree(draft);
        }
    }

    private static void unpack(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(archive()))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                    PrivateFiles.sync(path);
                }
            }
        }
    }

    private static InputStream archive() throws IOException {
        String system = System.getProperty("os.name").startsWith("Mac") ? "Darwin" : System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        try {
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, processor);
        } catch (IllegalStateException e) {
            throw new StartRefused("Fairsplit has no embedded database for " + system + " on " + processor
                    + ". Install PostgreSQL and set FAIRSPLIT_DB_URL.");
        }
    }
}
