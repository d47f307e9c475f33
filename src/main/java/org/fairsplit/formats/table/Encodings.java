package org.fairsplit.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding. What the bytes prove (a byte-order mark, valid UTF-8) comes before what is stated. */
final class Encodings {
    private static final int BLOCK = 1 << 16;

    private Encodings() {}

    static Charset find(Path file, @Nullable Charset stated, Warnings warnings) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4096);
        }
        String start = new String(head, ISO_8859_1);
        Charset wide = wide(start);
        if (wide != null) {
            return wide;
        }
        if (start.chars().filter(c -> c > 0 && c < 9).count() > 2 + head.length / 200 || start.matches("\0+")) {
            throw new FormatException(Message.of("reading.notText"));
        }
        long fault = firstFault(file);
        if (fault < 0) {
            return UTF_8;
        }
        boolean marked = start.startsWith("\357\273\277");
        if (stated != null && !stated.equals(UTF_8) && !marked) {
            return stated;
        }
        List<byte[]> words = CodePages.wordsBeyondAscii(file);
        if (marked || stated != null || isPartlyUtf8(words)) {
            throw new FormatException(Message.of("reading.mixedEncodings", lineAt(file, fault)));
        }
        Charset found = CodePages.choose(words, lineAt(file, fault));
        warnings.add(Message.of("reading.readAs", found.name()));
        return found;
    }

    /** UTF-16 or UTF-32, by its mark or by the zero bytes of its ASCII characters. */
    private static @Nullable Charset wide(String start) {
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return start.charAt(0) == '\377' ? UTF_16LE : UTF_16BE;
        }
        int[] zeros = new int[2];
        for (int i = start.indexOf(0); i >= 0; i = start.indexOf(0, i + 1)) {
            zeros[i % 2]++;
        }
        int surplus = zeros[1] - zeros[0];
        return Math.abs(surplus) > 1 + start.length() / 10 ? (surplus > 0 ? UTF_16LE : UTF_16BE) : null;
    }

    /** The offset of the first byte that is not UTF-8, or -1. */
    private static long firstFault(Path file) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer characters = CharBuffer.allocate(BLOCK);
        try (FileChannel in = FileChannel.open(file)) {
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = in.read(bytes) < 0;
                if (decoder.decode(bytes.flip(), characters.clear(), ended).isError()) {
                    return in.position() - bytes.remaining();
                }
            }
        }
        return -1;
    }

    /** Text in a code page is rarely valid UTF-8 by chance. If a quarter of the words are, the file mixes both. */
    private static boolean isPartlyUtf8(List<byte[]> words) {
        long valid = words.stream()
                .filter(word -> new String(word, UTF_8).indexOf('\uFFFD') < 0)
                .count();
        return 4 * valid >= words.size();
    }

    private static int lineAt(Path file, long offset) throws IOException {
        int line = 1;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            int before = 0;
            for (long i = 0; i < offset; i++) {
                int c = in.read();
                line += c == '\r' || (c == '\n' && before != '\r') ? 1 : 0;
                before = c;
            }
        }
        return line;
    }
}
