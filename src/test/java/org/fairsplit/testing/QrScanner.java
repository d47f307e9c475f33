package org.fairsplit.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;

public final class QrScanner {
    private QrScanner() {}

    /** Takes several looks, as a camera does: in one, the decoder now and then mistakes random data for a corner. */
    public static String scan(byte[] png) throws IOException {
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
        for (int look = 0; look < 12; look++) {
            try {
                return new QRCodeReader()
                        .decode(turned(picture, look * Math.PI / 6), Map.of(DecodeHintType.TRY_HARDER, true))
                        .getText();
            } catch (ReaderException missed) {
                // The next look is from another angle.
            }
        }
        throw new AssertionError("The picture holds no QR code that can be read.");
    }

    private static BinaryBitmap turned(BufferedImage picture, double angle) {
        int side = 2 * picture.getWidth();
        var view = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        var pen = view.createGraphics();
        pen.fillRect(0, 0, side, side);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.rotate(angle, side / 2.0, side / 2.0);
        pen.drawImage(picture, side / 4, side / 4, null);
        pen.dispose();
        return new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(side, side, view.getRGB(0, 0, side, side, null, 0, side))));
    }
}
