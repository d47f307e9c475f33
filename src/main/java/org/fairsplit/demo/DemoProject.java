package org.fairsplit.demo;

import java.util.List;
import org.fairsplit.web.Form;

/** A made-up project. {@code appeal} is how much everyone likes it, before their own interests count. */
record DemoProject(
        String name, int cost, String category, String place, Scene scene, double appeal, String description) {
    static final List<DemoProject> NEIGHBOURHOOD = List.of(
            new DemoProject(
                    "A new playground in Mill Park",
                    85_000,
                    "Children",
                    "Mill Park",
                    Scene.SWINGS,
                    3,
                    "Swings, a climbing net and a roundabout that a wheelchair can roll onto, in place of the fenced-off frame."),
            new DemoProject(
                    "Sixty street trees",
                    48_000,
                    "Green spaces",
                    "Station Road",
                    Scene.TREES,
                    3,
                    "Limes and field maples along the hottest street in town, with **three years of watering** paid for."),
            new DemoProject(
                    "A safe crossing at the school",
                    62_000,
                    "Streets",
                    "Chapel Lane",
                    Scene.CROSSING,
                    3.5,
                    "A raised zebra crossing with its own lights, where most pupils cross each morning."),
            new DemoProject(
                    "Lights on the river path",
                    74_000,
                    "Streets",
                    "Riverside",
                    Scene.LAMPS,
                    2.5,
                    "Low, warm lamps that dim when nobody is near, so the path is usable in winter and bats are not disturbed."),
            new DemoProject(
                    "A community garden",
                    22_000,
                    "Green spaces",
                    "Old Gasworks",
                    Scene.FLOWERS,
                    1.5,
                    "Twenty raised beds, a tool shed and a rainwater tank, for people without a garden."),
            new DemoProject(
                    "Sunday opening at the library",
                    36_000,
                    "Culture",
                    "Market Square",
                    Scene.BOOKS,
                    2,
                    "Five hours every Sunday for a year, with a homework table and a story hour."),
            new DemoProject(
                    "A covered basketball court",
                    120_000,
                    "Sport",
                    "North Estate",
                    Scene.HOOP,
                    2,
                    "A roof, floodlights and a new surface for the court behind the youth club. Free to use."),
            new DemoProject(
                    "Benches on the hill",
                    14_000,
                    "Streets",
                    "Beacon Hill",
                    Scene.BENCH,
                    1.5,
                    "Twelve benches with armrests, one every hundred metres between the care home and the shops."),
            new DemoProject(
                    "A wildflower meadow",
                    9_000,
                    "Green spaces",
                    "Ring Road",
                    Scene.FLOWERS,
                    1,
                    "Two hectares of verge sown for bees and butterflies, and mown twice a year instead of twelve times."),
            new DemoProject(
                    "Swimming steps at the lake",
                    56_000,
                    "Sport",
                    "Quarry Lake",
                    Scene.LAKE,
                    1.8,
                    "Steps with a handrail, a changing hut and weekly tests of the water."),
            new DemoProject(
                    "Little libraries at bus stops",
                    6_000,
                    "Culture",
                    "All over town",
                    Scene.BOOKS,
                    0.8,
                    "Ten weatherproof shelves where anyone can take a book or leave one."),
            new DemoProject(
                    "A nature trail for children",
                    28_000,
                    "Children",
                    "Alder Wood",
                    Scene.TREES,
                    1.2,
                    "A kilometre of pushchair-friendly path with things to climb, find and listen to."));

    static final List<DemoProject> GRANTS = List.of(
            new DemoProject(
                    "Free holiday meals",
                    45_000,
                    "Children",
                    "Three schools",
                    Scene.SWINGS,
                    4,
                    "A hot lunch for any child in the school holidays. Each €5 pays for one meal."),
            new DemoProject(
                    "Dial-a-ride minibus",
                    40_000,
                    "Getting around",
                    "All over town",
                    Scene.CROSSING,
                    3,
                    "Door-to-door trips for people who cannot use the bus. More money means more days a week."),
            new DemoProject(
                    "Fruit trees for front gardens",
                    18_000,
                    "Green spaces",
                    "All over town",
                    Scene.TREES,
                    2,
                    "An apple, pear or plum tree for any household that will plant it."),
            new DemoProject(
                    "Swimming lessons",
                    30_000,
                    "Children",
                    "Quarry Lake",
                    Scene.LAKE,
                    2.5,
                    "Ten free lessons each for children who cannot swim yet."),
            new DemoProject(
                    "Books delivered at home",
                    8_000,
                    "Culture",
                    "Market Square",
                    Scene.BOOKS,
                    1.6,
                    "Volunteers bring library books to people who cannot go out."),
            new DemoProject(
                    "Evening sport for teenagers",
                    35_000,
                    "Sport",
                    "North Estate",
                    Scene.HOOP,
                    2,
                    "Coaches and hall hire, on as many evenings as the grant covers."),
            new DemoProject(
                    "Summer concerts in the park",
                    25_000,
                    "Culture",
                    "Mill Park",
                    Scene.BENCH,
                    1,
                    "Local bands on Friday evenings, free to attend."),
            new DemoProject(
                    "Hanging baskets",
                    12_000,
                    "Green spaces",
                    "High Street",
                    Scene.FLOWERS,
                    0.15,
                    "Flowers on the lamp posts from May to September."));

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
                "description",
                description,
                "pictureAlt",
                scene.description());
    }
}
