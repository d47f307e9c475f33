package org.fairsplit.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** Simple drawings that stand in for photographs. */
enum Scene {
    SWINGS("a swing"),
    TREES("a row of trees"),
    CROSSING("a zebra crossing"),
    LAMPS("street lamps at dusk"),
    FLOWERS("flowers"),
    BOOKS("books on a shelf"),
    HOOP("a basketball hoop"),
    BENCH("a bench under a tree"),
    LAKE("a lake");

    private static final int[] BRIGHT = {0xe4572e, 0xf3b61f, 0x2e86ab, 0x8e5572, 0xfdfcf7};
    private static final int WOOD = 0x7a5138;
    private static final int IRON = 0x33414a;

    private final String subject;

    Scene(String subject) {
        this.subject = subject;
    }

    String description() {
        return "A simple drawing of " + subject;
    }

    BufferedImage draw() {
        var image = new BufferedImage(960, 480, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(4, 4);
        var pen = new Pen(graphics);
        pen.box(this == LAMPS ? 0x46558c : 0xcfe8f3, 0, 0, 240, 120);
        pen.disc(this == LAMPS ? 0xf1f1e0 : 0xffd966, 208, 30, 11);
        pen.disc(this == LAMPS ? 0x36605a : 0xa9d18e, 40, 250, 180);
        pen.disc(this == LAMPS ? 0x2a4d45 : 0x7fba6a, 190, 330, 250);
        drawSubject(pen);
        graphics.dispose();
        return image;
    }

    private void drawSubject(Pen pen) {
        switch (this) {
            case SWINGS -> {
                pen.line(BRIGHT[0], 4, 70, 100, 85, 32, 155, 32, 170, 100);
                pen.line(IRON, 1, 108, 34, 108, 80, 132, 80, 132, 34);
                pen.box(BRIGHT[1], 104, 78, 32, 5);
            }
            case TREES -> IntStream.range(0, 4).forEach(tree -> pen.tree(36 + 46 * tree, 54 + 6 * (tree % 2)));
            case CROSSING -> {
                pen.box(IRON, 0, 72, 240, 48);
                IntStream.range(0, 6).forEach(stripe -> pen.box(BRIGHT[4], 62 + 21 * stripe, 77, 12, 38));
                pen.line(IRON, 2, 48, 72, 48, 36);
                pen.disc(BRIGHT[1], 48, 32, 7);
            }
            case LAMPS ->
                IntStream.range(0, 3).forEach(lamp -> {
                    pen.line(0x1d252b, 3, 50 + 56 * lamp, 104, 50 + 56 * lamp, 48);
                    pen.disc(0xffe9a8, 50 + 56 * lamp, 42, 8);
                });
            case FLOWERS ->
                IntStream.range(0, 11).forEach(flower -> {
                    int top = 52 + flower * 17 % 36;
                    pen.line(0x3b7d4a, 2, 20 + 20 * flower, 120, 20 + 20 * flower, top);
                    pen.disc(BRIGHT[flower % 5], 20 + 20 * flower, top, 8);
                    pen.disc(WOOD, 20 + 20 * flower, top, 3);
                });
            case BOOKS -> {
                IntStream.range(0, 9)
                        .forEach(book ->
                                pen.box(BRIGHT[book % 5], 54 + 14 * book, 36 + book * 7 % 16, 12, 58 - book * 7 % 16));
                pen.box(WOOD, 44, 92, 144, 7);
            }
            case HOOP -> {
                pen.line(IRON, 4, 110, 104, 110, 50);
                pen.box(BRIGHT[4], 86, 22, 48, 32);
                pen.line(BRIGHT[0], 2, 100, 46, 120, 46, 116, 62, 104, 62, 100, 46);
                pen.disc(0xe07b24, 155, 58, 9);
            }
            case BENCH -> {
                pen.tree(60, 50);
                pen.line(IRON, 3, 112, 98, 112, 60, 168, 60, 168, 98);
                IntStream.range(0, 3).forEach(slat -> pen.box(WOOD, 104, 57 + 11 * slat, 72, 7));
            }
            case LAKE -> {
                pen.tree(36, 44);
                pen.box(BRIGHT[2], 0, 82, 240, 38);
                IntStream.range(0, 4)
                        .forEach(wave -> pen.line(
                                0xcfe8f3, 2, 24 + 52 * wave, 92 + 8 * (wave % 2), 50 + 52 * wave, 92 + 8 * (wave % 2)));
            }
        }
    }

    private record Pen(Graphics2D graphics) {
        void box(int colour, int x, int y, int width, int height) {
            graphics.setColor(new Color(colour));
            graphics.fillRect(x, y, width, height);
        }

        void disc(int colour, int x, int y, int radius) {
            graphics.setColor(new Color(colour));
            graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        }

        /** Through the points x, y, x, y and so on. */
        void line(int colour, int width, int... points) {
            graphics.setColor(new Color(colour));
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            for (int i = 2; i < points.length; i += 2) {
                graphics.drawLine(points[i - 2], points[i - 1], points[i], points[i + 1]);
            }
        }

        void tree(int x, int y) {
            line(WOOD, 5, x, y, x, y + 42);
            disc(0x3b7d4a, x, y, 20);
            disc(0x4f9a5c, x - 5, y - 5, 12);
        }
    }
}
