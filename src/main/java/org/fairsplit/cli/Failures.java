package org.fairsplit.cli;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigValidationException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Optional;
import org.fairsplit.platform.StartRefused;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** Says in one line what an operator can mend. Anything else is a bug, and keeps its stack trace. */
final class Failures {
    private Failures() {}

    static Optional<String> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String explained = describe(cause);
            if (explained != null) {
                return Optional.of(explained.strip().replaceAll("\\s*\\R\\s*", " "));
            }
        }
        return Optional.empty();
    }

    private static @Nullable String describe(Throwable cause) {
        if (cause instanceof StartRefused) {
            return cause.getMessage();
        }
        if (cause instanceof AccessDeniedException denied) {
            return "This user has no permission for " + denied.getFile() + ".";
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + " is missing.";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " already exists.";
        }
        if (cause instanceof IOException) {
            return "Cannot read or write: " + cause.getMessage();
        }
        if (cause instanceof SQLException || cause instanceof FlywayException) {
            return "The database reports: " + cause.getMessage();
        }
        if (cause instanceof ConfigurationException || cause instanceof ConfigValidationException) {
            return "A setting is wrong: " + cause.getMessage();
        }
        // Ctrl-C came so early that Java no longer takes shutdown hooks.
        if (cause instanceof IllegalStateException && "Shutdown in progress".equals(cause.getMessage())) {
            return "Fairsplit was stopped before it had started.";
        }
        return null;
    }
}
