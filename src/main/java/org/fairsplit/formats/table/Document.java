package org.fairsplit.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.table.xlsx.XlsxDocument;
import org.fairsplit.tally.Message;

/** A text file or a workbook, told apart by content. Its rows can be read any number of times. */
public interface Document extends AutoCloseable {
    DoubleConsumer SILENT = fraction -> {};

    static Document open(Path file, ReadOptions options, Warnings warnings) {
        try {
            if (Files.isDirectory(file)) {
                throw new FormatException(Message.of("reading.folder"));
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new FormatException(Message.of("reading.device"));
            }
            long size = Files.size(file);
            if (size > Limits.BYTES) {
                throw OverLimit.tooManyBytes();
            }
            String start;
            try (InputStream in = Files.newInputStream(file)) {
                start = new String(in.readNBytes(64), ISO_8859_1);
            }
            if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
                return XlsxDocument.open(file);
            }
            refuseOtherFormats(start);
            return TextDocument.of(file, size, Encodings.find(file, options.encoding(), warnings));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static void refuseOtherFormats(String start) {
        if (start.startsWith("\320\317\021\340")) {
            throw new FormatException(Message.of("reading.oldExcel"));
        }
        if (start.matches("(?is)(\357\273\277)?\\s*<(html|table|!doctype|\\?xml|meta|head|body).*")) {
            throw new FormatException(Message.of("reading.webPage"));
        }
        if (start.startsWith("%PDF")) {
            throw new FormatException(Message.of("reading.pdf"));
        }
        if (start.startsWith("\037\213")) {
            throw new FormatException(Message.of("reading.gzip"));
        }
    }

    static FormatException unreadable(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new FormatException(Message.of("reading.noSuchFile"), cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new FormatException(Message.of("reading.noPermission"), cause);
        }
        return new FormatException(Message.of("reading.failed", String.valueOf(cause.getMessage())), cause);
    }

    /** The names of the visible sheets; a text file has one. */
    List<String> sheets();

    Rows rows(String sheet, DoubleConsumer progress);

    @Override
    void close();
}
