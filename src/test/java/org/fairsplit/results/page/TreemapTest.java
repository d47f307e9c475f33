package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TreemapTest {
    @Test
    void tilesHaveTheirShareOfTheAreaAndDoNotOverlap() {
        var random = new Random(7);
        for (int count = 1; count < 130; count += 8) {
            double[] sizes =
                    random.doubles(count).map(size -> Math.pow(10, -5 * size)).toArray();
            double total = Arrays.stream(sizes).sum();
            List<Rectangle2D> seen = new ArrayList<>();
            for (Treemap.Box box : Treemap.divide(sizes, 320, 220)) {
                assertThat(box.width() * box.height() / (320 * 220))
                        .isCloseTo(sizes[seen.size()] / total, within(1e-9));
                var inner =
                        new Rectangle2D.Double(box.x() + 1e-6, box.y() + 1e-6, box.width() - 2e-6, box.height() - 2e-6);
                assertThat(new Rectangle2D.Double(0, 0, 320, 220).contains(inner))
                        .isTrue();
                assertThat(seen).noneMatch(inner::intersects);
                seen.add(inner);
            }
            assertThat(seen).hasSize(count);
        }
    }
}
