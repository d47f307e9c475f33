package org.fairsplit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every public or protected class and member of a release is still there. A release's list is never edited. */
class PublicApiTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatWasReleasedIsGoneOrChanged(Path release) throws IOException {
        List<String> released = new ArrayList<>(Files.readAllLines(release.resolve("public-api.txt")));
        assertThat(released).hasSizeGreaterThan(1000);

        released.removeAll(PublicApi.of(Path.of("target/classes")));

        assertThat(released)
                .as("What release %s had and this build lacks", release.getFileName())
                .isEmpty();
    }

    /** Whatever is public at a release is ours for ever, so each new name is written down by hand, where a review sees it. */
    @Test
    void nothingHasBecomePublicUnlessItIsListed() throws IOException {
        Set<String> facts = PublicApi.of(Path.of("target/classes"));
        for (Path release : releases()) {
            Files.readAllLines(release.resolve("public-api.txt")).forEach(facts::remove);
        }
        List<String> listed = Files.readAllLines(Path.of("src/test/resources/newly-public.txt"));

        assertThat(PublicApi.byType(facts))
                .containsExactlyElementsOf(listed.stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .toList());
    }

    @Test
    void theListHoldsWhatCallersAndSubclassesRelyOn() {
        assertThat(PublicApi.of(Sample.class))
                .map(fact -> fact.substring(fact.indexOf(": ") + 2))
                .containsExactlyInAnyOrder(
                        "static class",
                        "can be extended by implementing [run/0]",
                        "is a Runnable",
                        "new()",
                        "static final int LIMIT",
                        "protected java.util.List<String> read(int[]...) throws java.io.IOException");
    }

    public abstract static class Sample implements Runnable {
        public static final int LIMIT = 1;

        protected List<String> read(int... lines) throws IOException {
            return List.of();
        }

        void internal() {}
    }
}
