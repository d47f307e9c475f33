package org.fairsplit.demo;

import java.util.Locale;
import java.util.Random;
import org.fairsplit.web.Form;

/** A made-up project. {@code appeal} is how much everyone likes it, before their own interests count. */
record DemoProject(
        String name, int cost, String category, String place, Scene scene, double appeal, String description) {
    /** The town is made up, so its places are scattered over open country, each always at the same point. */
    private String coordinates() {
        var random = new Random(place.hashCode());
        double apart = 0.0008 * (name.length() % 5);
        return place.equals("All over town")
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%.4f, %.4f",
                        52.42 + 0.03 * random.nextDouble() + apart,
                        5.52 + 0.05 * random.nextDouble() - apart);
    }

    Form form() {
        return Form.of(
                "name",
                name,
                "cost",
                cost,
                "category",
                category,
                "place",
                place,
                "coordinates",
                coordinates(),
                "description",
                description,
                "pictureAlt",
                scene.description());
    }
}
