package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.fairsplit.formats.pabulib.PabulibReader;
import org.fairsplit.formats.pabulib.PabulibRows;
import org.fairsplit.formats.pabulib.PabulibWriter;
import org.fairsplit.formats.preflib.PrefLibReader;
import org.fairsplit.formats.preflib.PrefLibWriter;
import org.fairsplit.formats.rankings.FormReader;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Contest;

/** Reads and writes files of ballots. */
public final class ElectionFiles {
    private ElectionFiles() {}

    public static ElectionFile read(Path file) {
        return read(file, ReadOptions.DEFAULTS);
    }

    /**
     * Reads Pabulib, PrefLib or a form tool's sheet of rankings, told apart by content. Messages do not name the file.
     *
     * @throws FormatException if it cannot be read, or does not exist
     * @throws AmbiguityException if an option must say how to read it
     */
    public static ElectionFile read(Path file, ReadOptions options) {
        Warnings warnings = new Warnings();
        try (Document document = Document.open(file, options, warnings)) {
            Rows pabulib = PabulibRows.open(document, options);
            if (pabulib != null) {
                try (pabulib) {
                    return new PabulibReader(pabulib, options, warnings).read();
                }
            }
            ElectionFile prefLib = PrefLibReader.read(document, options, warnings);
            return prefLib != null ? prefLib : FormReader.read(document, options, warnings);
        }
    }

    /**
     * Streams the ballots, sorted, in a form that reads back to an equal contest: Pabulib if it has a budget and costs,
     * and otherwise PrefLib. The stream stays open.
     */
    public static void write(Contest contest, ElectionMetadata about, OutputStream out) {
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            if (contest.hasCosts()) {
                new PabulibWriter(contest, about, text).write();
            } else {
                new PrefLibWriter(contest, about, text).write();
            }
            text.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The ending, without its dot, for a file that {@link #write} makes of this contest. */
    public static String extension(Contest contest) {
        return contest.hasCosts() ? "pb" : PrefLibWriter.type(contest.profile());
    }
}
