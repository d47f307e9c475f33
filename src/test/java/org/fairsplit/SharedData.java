package org.fairsplit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Real elections, which are not part of the repository. A test that asks for one is skipped when they are absent. */
public final class SharedData {
    private static final Path ROOT = Path.of("..", "shared", "data");

    private SharedData() {}

    /** For example {@code path("pabulib/Poland_Krakow_2024.pb")}. */
    public static Path path(String relative) {
        Assumptions.assumeFalse(Boolean.getBoolean("quick"), "./test --quick counts no real elections");
        if (!Files.isDirectory(ROOT)) {
            String message = "Skipped a test on real elections: " + ROOT + " is absent.";
            System.out.println(message);
            Assumptions.abort(message);
        }
        return ROOT.resolve(relative);
    }

    /** The files of one folder, such as {@code pabulib}, by name. */
    public static List<Path> files(String folder) {
        try (Stream<Path> files = Files.list(path(folder))) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
