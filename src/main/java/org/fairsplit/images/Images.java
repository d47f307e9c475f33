package org.fairsplit.images;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;

/** Only pixels are kept of a picture, which drops its metadata and anything hidden in it. */
public final class Images {
    public static final int MOST_MEGABYTES = 20;
    private static final long MOST_PIXELS = 52_000_000;
    // Its decoder holds the whole picture in memory, whatever size is asked for.
    private static final long MOST_WEBP_PIXELS = 17_000_000;
    private static final Set<String> FORMATS = Set.of("jpeg", "png", "gif", "webp");

    static {
        // ImageIO may have looked for readers before the application's libraries could be seen.
        ImageIO.scanForPlugins();
    }

    private Images() {}

    /**
     * Upright, in sRGB with transparency, and no larger than the side. One at a time, because a decoded photograph takes
     * a good part of a small heap.
     *
     * @throws Refusal if the file is no picture, is damaged or is too large
     */
    public static synchronized BufferedImage read(Path file, int side) {
        try (ImageInputStream input = ImageIO.createImageInputStream(file.toFile())) {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw tooLarge();
            }
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
            if (reader == null || !FORMATS.contains(format)) {
                throw new Refusal(422, Message.of("image.unknownFormat"));
            }
            try {
                reader.setInput(input);
                return ExifOrientation.upright(
                        scaled(withAlpha(decode(reader, format, side)), side), Files.readAllBytes(file));
            } finally {
                reader.dispose();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal(422, Message.of("image.unreadable"));
        }
    }

    public static Refusal tooLarge() {
        return new Refusal(422, Message.of("image.tooManyBytes", MOST_MEGABYTES));
    }

    /** @param format png, or jpeg, which puts white behind what is transparent */
    public static byte[] encode(BufferedImage picture, int side, String format) {
        try {
            BufferedImage drawn = scaled(picture, side);
            if (format.equals("jpeg")) {
                var opaque = new BufferedImage(drawn.getWidth(), drawn.getHeight(), BufferedImage.TYPE_INT_RGB);
                Graphics2D canvas = opaque.createGraphics();
                canvas.drawImage(drawn, 0, 0, Color.WHITE, null);
                canvas.dispose();
                drawn = opaque;
            }
            var bytes = new ByteArrayOutputStream();
            ImageIO.write(drawn, format, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The middle square of a picture that {@link #encode} wrote, as a JPEG. */
    public static byte[] square(byte[] encoded, int side) {
        try {
            BufferedImage picture = ImageIO.read(new ByteArrayInputStream(encoded));
            int whole = Math.min(picture.getWidth(), picture.getHeight());
            return encode(
                    picture.getSubimage(
                            (picture.getWidth() - whole) / 2, (picture.getHeight() - whole) / 2, whole, whole),
                    side,
                    "jpeg");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage decode(ImageReader reader, String format, int side) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        boolean webp = format.equals("webp");
        if ((long) width * height > (webp ? MOST_WEBP_PIXELS : MOST_PIXELS)) {
            throw new Refusal(422, Message.of(webp ? "image.tooManyWebpPixels" : "image.tooManyPixels"));
        }
        // Skipping pixels saves memory. Enough are left for the smoothing that follows.
        int step = webp ? 1 : Math.max(1, 2 * Math.max(width, height) / (3 * Math.max(side, 1200)));
        ImageReadParam sparse = reader.getDefaultReadParam();
        sparse.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, sparse);
    }

    private static BufferedImage withAlpha(BufferedImage source) {
        var copy = new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
        if (source.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY
                && !(source.getColorModel() instanceof IndexColorModel)) {
            copyGrey(source, copy);
        } else {
            Graphics2D canvas = copy.createGraphics();
            canvas.drawImage(source, 0, 0, null);
            canvas.dispose();
        }
        return copy;
    }

    /** Java takes a file's grey for linear light, and would brighten it. */
    private static void copyGrey(BufferedImage source, BufferedImage copy) {
        Raster samples = source.getRaster();
        long white = (1L << source.getColorModel().getComponentSize(0)) - 1;
        for (int y = 0; y < source.getHeight(); y++) {
            for (int x = 0; x < source.getWidth(); x++) {
                int grey = (int) (255L * samples.getSample(x, y, 0) / white);
                int alpha = samples.getNumBands() > 1 ? (int) (255L * samples.getSample(x, y, 1) / white) : 255;
                copy.setRGB(x, y, (alpha << 24) | (grey * 0x010101));
            }
        }
    }

    private static BufferedImage scaled(BufferedImage picture, int side) throws IOException {
        return Math.max(picture.getWidth(), picture.getHeight()) <= side
                ? picture
                : Thumbnails.of(picture)
                        .size(side, side)
                        .imageType(BufferedImage.TYPE_INT_ARGB)
                        .asBufferedImage();
    }
}
