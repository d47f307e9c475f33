package org.fairsplit.formats.table;

import static org.fairsplit.formats.FormatException.quote;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into cells. Quotes count only at the start of a cell, as in spreadsheets. Unlike a general CSV library,
 * it holds the limits while it reads and reports a quote that is never closed.
 */
public final class DelimitedRows implements Rows {
    /** As the separator: each line is one cell, and quotes mean nothing. */
    public static final char WHOLE_LINES = '\n';

    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] buffer;
    private char[] cell = new char[128];
    private int length;
    private int position;
    private int filled;
    private int line = 1;
    private int number;
    private int strayQuotes;

    public DelimitedRows(Reader in, char separator) {
        this(in, separator, 1 << 16);
    }

    public DelimitedRows(String text, char separator) {
        this(new StringReader(text), separator, text.length() + 1);
    }

    private DelimitedRows(Reader in, char separator, int bufferSize) {
        this.in = in;
        this.separator = separator;
        this.buffer = new char[bufferSize];
    }

    @Override
    public @Nullable Row next() {
        while (peek() != END) {
            if (++number > Limits.ROWS) {
                throw OverLimit.tooManyRows();
            }
            Row row = readRow();
            boolean isCodeFence = row.rawCells().size() == 1 && row.raw(0).startsWith("```");
            if (!row.isBlank() && !isCodeFence) {
                return row;
            }
        }
        return null;
    }

    /** Text after a closing quote, or a quote inside a cell: many of them suggest the wrong separator. */
    int strayQuotes() {
        return strayQuotes;
    }

    private Row readRow() {
        int firstLine = line;
        if (number == 1 && peek() == '\uFEFF') {
            position++;
        }
        List<String> cells = new ArrayList<>();
        int characters = 0;
        int after;
        do {
            after = readCell();
            cells.add(new String(cell, 0, length));
            characters += length;
            if (cells.size() > Limits.COLUMNS) {
                throw new FormatException(Message.of("fileLimit.columnsInLine", firstLine, Limits.COLUMNS));
            }
            if (characters > Limits.ROW_CHARACTERS) {
                throw new FormatException(Message.of("fileLimit.charactersInLine", firstLine, Limits.ROW_CHARACTERS));
            }
        } while (after != END && after != '\n' && after != '\r');
        if (after == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        return new Row(number, firstLine, cells, null);
    }

    /** Returns what ended the cell. */
    private int readCell() {
        int firstLine = line;
        length = 0;
        while (peek() == ' ') {
            append(buffer[position++], firstLine);
        }
        if (peek() == '"' && separator != WHOLE_LINES) {
            position++;
            length = 0;
            readQuoted(firstLine);
        }
        while (position < filled || peek() != END) {
            char c = buffer[position++];
            if (c == separator || c == '\n' || c == '\r') {
                return c;
            }
            if (c == '"') {
                strayQuotes++;
            }
            append(c, firstLine);
        }
        return END;
    }

    private void readQuoted(int firstLine) {
        while (peek() != END) {
            char c = buffer[position++];
            if (c == '"') {
                int next = peek();
                if (next != '"') {
                    if (next != separator && next > ' ') {
                        strayQuotes++;
                        // Most likely this quote opens a later cell, and the rows between would vanish into this one.
                        if (line > firstLine && Character.isLetterOrDigit(next)) {
                            break;
                        }
                    }
                    return;
                }
                position++;
            } else if (c == '\n' || (c == '\r' && peek() != '\n')) {
                line++;
            }
            append(c, firstLine);
        }
        throw new FormatException(Message.of("reading.openQuotation", firstLine, quote(new String(cell, 0, length))));
    }

    private void append(char c, int firstLine) {
        if (length == cell.length) {
            if (length == Limits.CELL_CHARACTERS) {
                throw new FormatException(Message.of("fileLimit.cellOnLine", firstLine, Limits.CELL_CHARACTERS));
            }
            cell = Arrays.copyOf(cell, Math.min(2 * length, Limits.CELL_CHARACTERS));
        }
        cell[length++] = c;
    }

    private int peek() {
        if (position == filled) {
            try {
                position = 0;
                filled = Math.max(0, in.read(buffer));
            } catch (CharacterCodingException e) {
                throw new FormatException(Message.of("reading.damagedText", line), e);
            } catch (IOException e) {
                throw Document.unreadable(e);
            }
        }
        return position < filled ? buffer[position] : END;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw Document.unreadable(e);
        }
    }
}
