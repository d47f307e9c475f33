package org.fairsplit.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Text in a known encoding, from a file or pasted. */
public final class TextDocument implements Document {
    private static final int HEAD_CHARACTERS = 1 << 15;

    private interface Opener {
        Reader open(DoubleConsumer progress) throws IOException;
    }

    private final Opener opener;
    private final String head;
    private char separator;

    private TextDocument(Opener opener, String start) {
        this.opener = opener;
        this.head = start.startsWith("\uFEFF") ? start.substring(1) : start;
    }

    public static TextDocument of(Path file, long size, Charset charset) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD_CHARACTERS), charset);
        }
        return new TextDocument(
                progress -> new InputStreamReader(
                        new MeteredStream(Files.newInputStream(file), size, progress), charset.newDecoder()),
                head);
    }

    public static TextDocument of(String text) {
        return new TextDocument(
                progress -> new StringReader(text), text.substring(0, Math.min(text.length(), HEAD_CHARACTERS)));
    }

    /** Whether {@link #head} is all of it. */
    public boolean isShort() {
        return head.length() < HEAD_CHARACTERS / 4 - 1;
    }

    /** The start of the text, cut anywhere. */
    public String head() {
        return head;
    }

    @Override
    public List<String> sheets() {
        return List.of("");
    }

    @Override
    public Rows rows(String sheet, DoubleConsumer progress) {
        if (separator == 0) {
            separator = Separators.find(head);
        }
        return split(separator, progress);
    }

    public Rows split(char by, DoubleConsumer progress) {
        try {
            return new DelimitedRows(opener.open(progress), by);
        } catch (IOException e) {
            throw Document.unreadable(e);
        }
    }

    @Override
    public void close() {}
}
