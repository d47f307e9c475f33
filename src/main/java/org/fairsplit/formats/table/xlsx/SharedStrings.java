package org.fairsplit.formats.table.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;

/** A workbook's table of texts. A large roll has millions, so they wait in a temporary file and not on the heap. */
final class SharedStrings {
    static final SharedStrings NONE = new SharedStrings(ByteBuffer.allocate(0), new int[1], 0);

    private static final int MOST = 8_000_000;

    private final ByteBuffer bytes;
    private final int[] starts;
    private final int count;

    private SharedStrings(ByteBuffer bytes, int[] starts, int count) {
        this.bytes = bytes;
        this.starts = starts;
        this.count = count;
    }

    static SharedStrings read(XmlPart xml) throws IOException {
        int[] starts = new int[1024];
        int count = 0;
        try (xml;
                FileChannel file = FileChannel.open(
                        Files.createTempFile("fairsplit-", ".texts"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
            for (String element; (element = xml.nextInside(0)) != null; ) {
                if (element.equals("si")) {
                    if (count == MOST) {
                        throw new FormatException(Message.of("fileLimit.texts", MOST));
                    }
                    byte[] text = xml.text("fileLimit.cellInRow", 0).getBytes(UTF_8);
                    out.write(text);
                    if (++count == starts.length) {
                        starts = Arrays.copyOf(starts, 2 * count);
                    }
                    starts[count] = starts[count - 1] + text.length;
                }
            }
            out.flush();
            return new SharedStrings(file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()), starts, count);
        }
    }

    String get(int index) {
        if (index < 0 || index >= count) {
            throw XmlPart.damaged(new ZipException("no text " + index));
        }
        byte[] text = new byte[starts[index + 1] - starts[index]];
        bytes.get(starts[index], text);
        return new String(text, UTF_8);
    }
}
