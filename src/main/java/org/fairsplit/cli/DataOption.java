package org.fairsplit.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --data option. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. Default: FAIRSPLIT_DATA or ./data; for the demo, ./demo-data.")
    private @Nullable Path given;

    DataFolder folder() {
        return or(Environment.get("FAIRSPLIT_DATA").orElse("data"));
    }

    /** Never FAIRSPLIT_DATA, which names the folder for real elections. */
    DataFolder demoFolder() {
        return or("demo-data");
    }

    DataFolder or(String fallback) {
        return new DataFolder(Optional.ofNullable(given).orElse(Path.of(fallback)));
    }
}
