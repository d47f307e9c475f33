package org.fairsplit.formats;

/** The most that any reader takes. They lie well above a million ballots and a roll of two million. */
public final class Limits {
    public static final long BYTES = 512L << 20;
    public static final long UNZIPPED_BYTES = 1024L << 20;
    public static final int ROWS = 5_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELL_CHARACTERS = 100_000;
    public static final int ROW_CHARACTERS = 250_000;
    public static final int PROJECTS = 2_000;
    /** The texts of all the projects in an election file. */
    public static final int PROJECT_CHARACTERS = 10_000_000;
    /** A PrefLib line can stand for many voters. */
    public static final long BALLOTS = 1_000_000_000;
    /** Projects named, summed over the rows of ballots; this bounds the memory that the ballots take. */
    public static final long MENTIONS = 30_000_000;

    private Limits() {}
}
