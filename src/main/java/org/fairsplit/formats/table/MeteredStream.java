package org.fairsplit.formats.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;

/** Counts the bytes read, to report progress. */
public class MeteredStream extends FilterInputStream {
    private final long size;
    private final DoubleConsumer progress;
    private long count;
    private long percent;

    public MeteredStream(InputStream in, long size, DoubleConsumer progress) {
        super(in);
        this.size = Math.max(1, size);
        this.progress = progress;
    }

    public final long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        count += Math.max(0, read);
        long now = Math.min(100, 100 * count / size);
        if (now > percent) {
            percent = now;
            progress.accept(now / 100.0);
        }
        return read;
    }
}
