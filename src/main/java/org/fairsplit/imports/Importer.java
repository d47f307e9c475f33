package org.fairsplit.imports;

import java.nio.file.Path;
import org.fairsplit.election.Election;
import org.fairsplit.formats.SheetWriter;

/** The part of the flow that differs between projects, voters and paper ballots. */
interface Importer {
    void writeTemplate(Election election, long budgetId, SheetWriter sheet);

    /**
     * Reads the file into the findings, and saves it if the upload is being imported. The caller then holds a
     * transaction, and rolls it back unless the findings are sound.
     */
    void read(UploadRun run, Election election, Path file, Findings findings);
}
