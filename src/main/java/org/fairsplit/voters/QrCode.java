package org.fairsplit.voters;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** A QR code as an SVG path of one-unit strokes, in a square that includes the quiet zone. */
public record QrCode(int side, String path) {
    private static final int QUIET_ZONE = 4;
    private static final int PIXELS_A_MODULE = 14;

    /** For a chat or a poster, which take no SVG. */
    public static byte[] png(String text) {
        ByteMatrix modules = encode(text);
        int side = (modules.getWidth() + 2 * QUIET_ZONE) * PIXELS_A_MODULE;
        var image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
        for (int pixel = 0; pixel < side * side; pixel++) {
            int x = pixel % side / PIXELS_A_MODULE - QUIET_ZONE;
            int y = pixel / side / PIXELS_A_MODULE - QUIET_ZONE;
            boolean dark = Math.min(x, y) >= 0 && Math.max(x, y) < modules.getWidth() && modules.get(x, y) == 1;
            image.setRGB(pixel % side, pixel / side, dark ? 0xff000000 : 0xffffffff);
        }
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static ByteMatrix encode(String text) {
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("The address is too long for a QR code", e);
        }
    }

    public static QrCode of(String text) {
        ByteMatrix modules = encode(text);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                int from = x;
                while (x < modules.getWidth() && modules.get(x, y) == 1) {
                    x++;
                }
                if (x > from) {
                    path.append('M')
                            .append(from + QUIET_ZONE)
                            .append(' ')
                            .append(y + QUIET_ZONE)
                            .append(".5h")
                            .append(x - from);
                }
            }
        }
        return new QrCode(modules.getWidth() + 2 * QUIET_ZONE, path.toString());
    }
}
