package org.fairsplit.images;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.fairsplit.web.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each made-up picture shows, 60 by 40 pixels, one colour on the left and another, or nothing, on the right. */
class ImagesTest {
    private static final Path FOLDER = Path.of("src/test/resources/pictures");

    @ParameterizedTest
    @CsvSource({
        "palette-transparent.png, #d06020, #ffffff",
        "transparent.gif, #d06020, #ffffff",
        "rgba-16.png, #d06020, #ffffff",
        "grey-alpha.png, #606060, #ffffff",
        "grey-alpha-16.png, #606060, #ffffff",
        "grey-16.png, #606060, #ffffff",
        "grey.jpg, #606060, #ffffff",
        "cmyk.jpg, #d06020, #2040c0",
        "lossy.webp, #d06020, #2040c0",
        "lossy-alpha.webp, #d06020, #ffffff",
        "lossless-alpha.webp, #d06020, #ffffff",
        "turned.jpg, #d06020, #2040c0",
        "mirrored.jpg, #d06020, #2040c0",
        "turned.png, #d06020, #2040c0",
        "turned.webp, #d06020, #2040c0"
    })
    void aPictureLooksAsItDoesElsewhere(String name, String left, String right) throws IOException {
        BufferedImage photo = stored(FOLDER.resolve(name), 30, "jpeg");

        assertThat(List.of(photo.getWidth(), photo.getHeight())).containsExactly(30, 20);
        assertThat(distance(photo.getRGB(4, 10), left))
                .as("left %x", photo.getRGB(4, 10))
                .isLessThan(20);
        assertThat(distance(photo.getRGB(26, 10), right))
                .as("right %x", photo.getRGB(26, 10))
                .isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"palette-transparent.png", "grey-alpha.png", "lossless-alpha.webp"})
    void aLogoStaysTransparent(String name) throws IOException {
        BufferedImage logo = stored(FOLDER.resolve(name), 400, "png");
        assertThat(List.of(logo.getRGB(5, 5) >>> 24, logo.getRGB(55, 5) >>> 24)).containsExactly(255, 0);
    }

    @Test
    void aDamagedPictureIsReadOrRefused(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (String name : List.of("cmyk.jpg", "turned.png", "turned.webp", "lossy-alpha.webp")) {
            for (int round = 0; round < 15; round++) {
                byte[] bytes = Files.readAllBytes(FOLDER.resolve(name));
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
                try {
                    Images.read(Files.write(folder.resolve(name), bytes), 100);
                } catch (Refusal refusal) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1, 59);
    }

    private static BufferedImage stored(Path file, int side, String format) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Images.encode(Images.read(file, side), side, format)));
    }

    private static int distance(int pixel, String hex) {
        Color seen = new Color(pixel);
        Color wanted = Color.decode(hex);
        return Math.max(
                Math.abs(seen.getRed() - wanted.getRed()),
                Math.max(Math.abs(seen.getGreen() - wanted.getGreen()), Math.abs(seen.getBlue() - wanted.getBlue())));
    }
}
