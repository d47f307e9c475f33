package org.fairsplit.election;

import java.util.Arrays;

/** An organiser's colour, darkened until white text on it, and links in it, are easy to read. */
final class BrandColour {
    // Above WCAG's 4.5, because links also stand on light tints.
    private static final double CONTRAST_WITH_WHITE = 5.6;

    private BrandColour() {}

    static String readable(String hex) {
        return css(darkened(hex));
    }

    private static double[] darkened(String hex) {
        int rgb = Integer.parseInt(hex, 16);
        double[] colour = {rgb >> 16, (rgb >> 8) & 255, rgb & 255};
        while (1.05 / (luminance(colour) + 0.05) < CONTRAST_WITH_WHITE) {
            colour = mix(colour, 0, 0.03);
        }
        return colour;
    }

    static String stylesheet(String hex) {
        double[] colour = darkened(hex);
        return ":root:root{--brand:" + css(colour) + ";--brand-dark:" + css(mix(colour, 0, 0.3)) + ";--brand-tint:"
                + css(mix(colour, 255, 0.92)) + ";--accent:#" + hex + "}";
    }

    private static double[] mix(double[] colour, int grey, double part) {
        return Arrays.stream(colour)
                .map(channel -> channel + (grey - channel) * part)
                .toArray();
    }

    private static double luminance(double[] colour) {
        double[] linear = Arrays.stream(colour)
                .map(channel -> channel / 255)
                .map(channel -> channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static String css(double[] colour) {
        return String.format("#%02x%02x%02x", (int) colour[0], (int) colour[1], (int) colour[2]);
    }
}
