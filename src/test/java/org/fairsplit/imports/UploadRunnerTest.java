package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.inject.Vetoed;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.fairsplit.access.Staff;
import org.fairsplit.platform.Background;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

// A runner that can be stopped is put together by hand.
@SuppressWarnings("UnnecessaryAssignment")
class UploadRunnerTest {
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 0"})
    void aFailedRunIsLoggedUnlessTheServerIsStopping(boolean stops, int errors) throws ReflectiveOperationException {
        var runner = new UploadRunner();
        runner.uploads = new Interrupted();
        List<String> logged = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger(UploadRunner.class.getName());
        log.setFilter(record -> !logged.add(record.getMessage()));
        Field stopping = Background.class.getDeclaredField("stopping");
        stopping.setAccessible(true);
        stopping.set(null, stops);
        try {
            runner.start(null, 1, 1);
        } finally {
            stopping.set(null, false);
            log.setFilter(null);
            runner.stop();
        }
        assertThat(logged).hasSize(errors);
    }

    @Vetoed
    private static final class Interrupted extends Uploads {
        @Override
        Optional<Upload> find(Staff uploader, long electionId, long id) {
            return Optional.of(new Upload(
                    id,
                    electionId,
                    0,
                    Subject.VOTERS,
                    "",
                    1,
                    Upload.Stage.IMPORTING,
                    0,
                    new Choices(Map.of()),
                    null,
                    "",
                    null));
        }

        @Override
        void copy(Upload upload, Path file) throws IOException {
            throw new InterruptedIOException();
        }

        @Override
        void stopped(Upload upload) {}
    }
}
