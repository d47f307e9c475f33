package org.fairsplit.cli.backup;

import java.util.List;
import java.util.Map;

/**
 * What a backup holds. It is stored as manifest.json in a ZIP file, beside the secret and one file for each table in
 * the text format of PostgreSQL's COPY. Later versions must go on reading this.
 *
 * @param migrations the scripts that made the schema, oldest first
 * @param sequences the last value of each sequence that has been used
 */
record Manifest(
        int format,
        String version,
        String takenAt,
        List<String> migrations,
        List<Table> tables,
        Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";
    static final String SECRET_ENTRY = "secret";

    record Table(String name, List<String> columns, long rows) {
        static String entry(String name) {
            return "tables/" + name;
        }
    }
}
