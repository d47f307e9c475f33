package org.fairsplit.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Follows a camera's note on which way is up. JPEG, PNG and WebP each keep it in a block of their own kind. */
final class ExifOrientation {
    private static final String EXIF = "Exif\0\0";

    private ExifOrientation() {}

    static BufferedImage upright(BufferedImage picture, byte[] file) {
        Orientation orientation;
        try {
            String block = block(file);
            orientation = block.isEmpty()
                    ? null
                    : ExifUtils.getOrientationFromExif(
                            (block.startsWith(EXIF) ? block : EXIF + block).getBytes(ISO_8859_1));
        } catch (RuntimeException damagedNote) {
            // Other programs show such a picture as it is stored.
            orientation = null;
        }
        if (orientation == null || orientation == Orientation.TOP_LEFT) {
            return picture;
        }

        return ExifFilterUtils.getFilterForOrientation(orientation).apply(picture);
    }

    /** Empty if there is none. */
    private static String block(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        if (text(file, 1, 3).equals("PNG")) {
            for (long at = 8; at + 8 <= file.length; at += 12 + Integer.toUnsignedLong(bytes.getInt((int) at))) {
                if (text(file, (int) at + 4, 4).equals("eXIf")) {
                    return text(file, (int) at + 8, bytes.getInt((int) at));
                }
            }
        } else if (text(file, 8, 4).equals("WEBP")) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
            for (long at = 12;
                    at + 8 <= file.length;
                    at += 8 + ((Integer.toUnsignedLong(bytes.getInt((int) at + 4)) + 1) & ~1L)) {
                if (text(file, (int) at, 4).equals("EXIF")) {
                    return text(file, (int) at + 8, bytes.getInt((int) at + 4));
                }
            }
        } else {
            for (int at = 2; at + 10 <= file.length && file[at] == (byte) 0xFF; at += 2 + bytes.getChar(at + 2)) {
                if (file[at + 1] == (byte) 0xE1
                        && text(file, at + 4, EXIF.length()).equals(EXIF)) {
                    return text(file, at + 4, bytes.getChar(at + 2) - 2);
                }
            }
        }
        return "";
    }

    private static String text(byte[] file, int from, int length) {
        return new String(file, from, length, ISO_8859_1);
    }
}
