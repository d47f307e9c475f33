package org.fairsplit.cli.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Files that only their owner can read, and that appear whole or not at all, even after a power cut. */
public final class PrivateFiles {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Fills a file that exists and is empty. */
    public interface Content<E extends Exception> {
        void writeTo(Path file) throws IOException, E;
    }

    private PrivateFiles() {}

    /** Fails if the file exists. */
    public static <E extends Exception> void create(Path file, Content<E> content) throws IOException, E {
        write(file, content);
    }

    static void replace(Path file, Content<IOException> content) throws IOException {
        write(file, content, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Reads the file, after filling it with 256 random bits if it is missing. */
    static String readOrGenerate(Path file) throws IOException {
        if (!Files.exists(file)) {
            byte[] bits = new byte[32];
            RANDOM.nextBytes(bits);
            create(file, draft -> Files.writeString(draft, HexFormat.of().formatHex(bits) + "\n"));
        }
        return Files.readString(file).strip();
    }

    static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    static void deleteTree(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** Puts a file, or a folder's list of names, on the disk. */
    static void sync(Path path) throws IOException {
        try (var channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    private static <E extends Exception> void write(Path file, Content<E> content, StandardCopyOption... options)
            throws IOException, E {
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        Path draft = Files.createTempFile(
                folder,
                "." + file.getFileName(),
                ".part",
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        draft.toFile().deleteOnExit();
        try {
            content.writeTo(draft);
            sync(draft);
            Files.move(draft, file, options);
            sync(folder);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
