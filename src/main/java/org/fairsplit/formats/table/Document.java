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

/** A text file or a workbook, told apart by content. Its rows can be read any number of times. */
public interface Document extends AutoCloseable {
    DoubleConsumer SILENT = fraction -> {};

    static Document open(Path file, ReadOptions options, Warnings warnings) {
        try {
            if (Files.isDirectory(file)) {
                throw new FormatException("This is a folder. Name a file in it.");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new FormatException("This is a pipe or a device. Save its content to a file first.");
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
            throw new FormatException("This is an old Excel file (.xls) or one with a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        if (start.matches("(?is)(\357\273\277)?\\s*<(html|table|!doctype|\\?xml|meta|head|body).*")) {
            throw new FormatException("This is a web page or XML, whatever its name ends in."
                    + " Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        }
        if (start.startsWith("%PDF")) {
            throw new FormatException("This is a PDF. Use the spreadsheet that it was made from, as CSV or .xlsx.");
        }
        if (start.startsWith("\037\213")) {
            throw new FormatException("This file is compressed with gzip. Unpack it first.");
        }
    }

    static FormatException unreadable(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new FormatException("There is no such file. Check its name and folder.", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new FormatException("You have no permission to read this file.", cause);
        }
        return new FormatException("The file cannot be read: " + cause.getMessage(), cause);
    }

    /** The names of the visible sheets; a text file has one. */
    List<String> sheets();

    Rows rows(String sheet, DoubleConsumer progress);

    @Override
    void close();
}
