package org.fairsplit.demo;

import java.util.List;

/** The made-up projects of each of the demo's budgets. */
final class DemoProjects {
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

    static final List<DemoProject> HARBOUR = List.of(
            new DemoProject(
                    "A slipway for small boats",
                    24_000,
                    "Sport",
                    "East Quay",
                    Scene.LAKE,
                    2,
                    "A ramp that anyone can use to launch a canoe or a dinghy, at any tide."),
            new DemoProject(
                    "Lamps along the quay",
                    18_000,
                    "Streets",
                    "East Quay",
                    Scene.LAMPS,
                    3,
                    "Eight lamps between the fish market and the last houses."),
            new DemoProject(
                    "A picnic corner",
                    7_000,
                    "Green spaces",
                    "Lighthouse Green",
                    Scene.BENCH,
                    2,
                    "Three tables in the shelter of a new hedge."),
            new DemoProject(
                    "A sand and water playground",
                    32_000,
                    "Children",
                    "Lighthouse Green",
                    Scene.SWINGS,
                    2.5,
                    "A pump, channels and a sandpit, with shade for the smallest."),
            new DemoProject(
                    "Planters on Net Street",
                    5_000,
                    "Green spaces",
                    "Net Street",
                    Scene.FLOWERS,
                    1,
                    "Twelve tubs that the shopkeepers have promised to water."));

    static final List<DemoProject> HILLSIDE = List.of(
            new DemoProject(
                    "A crossing at the surgery",
                    26_000,
                    "Streets",
                    "Orchard Road",
                    Scene.CROSSING,
                    3,
                    "An island and dropped kerbs, where the bus stops."),
            new DemoProject(
                    "An orchard for everyone",
                    11_000,
                    "Green spaces",
                    "Top Field",
                    Scene.TREES,
                    2.5,
                    "Forty trees of old local kinds. Anyone may pick."),
            new DemoProject(
                    "A hoop and a goal",
                    15_000,
                    "Sport",
                    "Top Field",
                    Scene.HOOP,
                    1.5,
                    "A small hard court, away from the houses."),
            new DemoProject(
                    "A reading room in the hall",
                    21_000,
                    "Culture",
                    "Hill Hall",
                    Scene.BOOKS,
                    1.5,
                    "Shelves, armchairs and heating on three afternoons a week."));

    static final List<DemoProject> HARBOUR_GRANTS = List.of(
            new DemoProject(
                    "Sailing days for schools",
                    12_000,
                    "Children",
                    "East Quay",
                    Scene.LAKE,
                    3,
                    "A day on the water for every class in its last year."),
            new DemoProject(
                    "A lantern festival",
                    9_000,
                    "Culture",
                    "Net Street",
                    Scene.LAMPS,
                    2,
                    "Workshops in November, and a parade on the darkest evening."),
            new DemoProject(
                    "Dune planting weekends",
                    4_000,
                    "Green spaces",
                    "Lighthouse Green",
                    Scene.FLOWERS,
                    1.5,
                    "Grass, tools and soup for the volunteers."),
            new DemoProject(
                    "A summer basketball league",
                    8_000,
                    "Sport",
                    "East Quay",
                    Scene.HOOP,
                    1,
                    "Referees and shirts for eight street teams."));

    static final List<DemoProject> HILLSIDE_GRANTS = List.of(
            new DemoProject(
                    "A walking bus to school",
                    6_000,
                    "Children",
                    "Orchard Road",
                    Scene.CROSSING,
                    3,
                    "Two guides take the children down the hill each morning."),
            new DemoProject(
                    "A homework club",
                    11_000,
                    "Children",
                    "Hill Hall",
                    Scene.BOOKS,
                    2,
                    "A tutor and a quiet table, twice a week."),
            new DemoProject(
                    "Guided walks for older people",
                    7_000,
                    "Sport",
                    "Top Field",
                    Scene.BENCH,
                    1.2,
                    "A gentle hour every week, with a lift to the start."));

    private DemoProjects() {}
}
