package org.fairsplit.formats.preflib;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.BallotCollector;
import org.fairsplit.formats.ballots.ConditionsText;
import org.fairsplit.formats.ballots.FileHeader;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.ballots.ProjectQuota;
import org.fairsplit.formats.money.Budgets;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.DelimitedRows;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Reads PrefLib's soc, soi, toc and toi, and the extra header lines in which {@link PrefLibWriter} keeps the rest. */
public final class PrefLibReader {
    private static final Pattern SIGN = Pattern.compile(
            "^[ \"]*+# *+(?:FILE NAME|DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \\d++) *+:",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    private static final Pattern ALTERNATIVE =
            Pattern.compile("ALTERNATIVE (NAME|ID|COST) +(\\d{1,9})", Pattern.CASE_INSENSITIVE);
    private static final Pattern PADDED = Pattern.compile("(?is)\"?# *+(FILE NAME|DATA TYPE).*[,;]");
    private static final Pattern ORDER = Pattern.compile("\\d++ *+:.*", Pattern.DOTALL);

    private final Rows rows;
    private final ReadOptions options;
    private final Warnings warnings;
    private final FileHeader header = new FileHeader();
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Map<Integer, String> ids = new HashMap<>();
    private final Map<Integer, String> costs = new HashMap<>();
    private final Map<Integer, Integer> indexByNumber = new HashMap<>();
    private final ProjectQuota quota = new ProjectQuota();
    private String padding = "";

    private PrefLibReader(Rows rows, ReadOptions options, Warnings warnings) {
        this.rows = rows;
        this.options = options;
        this.warnings = warnings;
    }

    public static boolean recognises(Document document, ReadOptions options) {
        String head = document instanceof TextDocument text
                ? text.head()
                : document.rows(SheetChoice.allowed(document, options).get(0), Document.SILENT).head(20).stream()
                        .map(row -> row.cell(0))
                        .collect(Collectors.joining("\n"));
        return SIGN.matcher(head).find();
    }

    /** Null if the document is not PrefLib. */
    public static @Nullable ElectionFile read(Document document, ReadOptions options, Warnings warnings) {
        if (!recognises(document, options)) {
            return null;
        }
        String sheet = SheetChoice.allowed(document, options).get(0);
        try (Rows rows = document instanceof TextDocument text
                ? text.split(DelimitedRows.WHOLE_LINES, options.progress())
                : document.rows(sheet, options.progress())) {
            return new PrefLibReader(rows, options, warnings).read();
        }
    }

    private ElectionFile read() {
        Row row = readHeader();
        String type = header.text("DATA TYPE").toLowerCase(Locale.ROOT);
        if (!type.isEmpty() && !List.of("soc", "soi", "toc", "toi").contains(type)) {
            throw new FormatException(Message.of("prefLib.noRankings", header.where("DATA TYPE"), quote(type)));
        }
        int decimals = decimals();
        List<Candidate> projects = projects(decimals);
        BallotCollector collector = new BallotCollector(projects, warnings);
        for (; row != null; row = rows.next()) {
            String line = line(row);
            if (!line.isEmpty() && !line.startsWith("#")) {
                addOrder(line, row, collector);
            }
        }
        collector.checkCount("NUMBER VOTERS", header.count("NUMBER VOTERS"));
        Profile profile = collector.build();
        Purse purse = Budgets.given(options, decimals);
        if (purse == null && !header.text("BUDGET").isEmpty()) {
            purse = Budgets.parse(header.text("BUDGET"), decimals, DecimalMark.POINT, header.where("BUDGET"));
        }
        Long longest = header.count("LONGEST BALLOT");
        ProjectList list = ProjectList.read(options, decimals, warnings);
        return new ElectionFile(
                new Contest(
                                list == null ? projects : list.price(projects),
                                profile,
                                purse,
                                longest == null
                                        ? Math.max(1, profile.longest())
                                        : (int) Math.min(longest, Integer.MAX_VALUE))
                        .withConditions(ConditionsText.read(
                                header.text("FAIRSPLIT CONDITIONS"),
                                decimals,
                                Message.verbatim("FAIRSPLIT CONDITIONS"))),
                VoteType.ORDINAL,
                header.text("TITLE"),
                currency(),
                Map.of(),
                Map.of(),
                List.of(),
                null,
                header.asMap(),
                warnings.list(),
                warnings.remarks());
    }

    private @Nullable String currency() {
        String code = header.text("CURRENCY").toUpperCase(Locale.ROOT);
        return options.currency() != null ? options.currency() : CurrencySigns.isCode(code) ? code : null;
    }

    private int decimals() {
        String budget = header.text("BUDGET");
        return budget.matches("\\d+(\\.\\d{1,3})?") && budget.length() < 20
                ? new BigDecimal(budget).scale()
                : CurrencySigns.decimals(currency());
    }

    /** Returns the first row after the header. */
    private @Nullable Row readHeader() {
        for (Row row; (row = rows.next()) != null; ) {
            String line = line(row);
            int colon = line.indexOf(':');
            if (!line.startsWith("#")) {
                if (ORDER.matcher(line).matches() || (!names.isEmpty() && !line.isEmpty())) {
                    return row;
                }
            } else if (colon > 0 && colon < 100) {
                addToHeader(
                        line.substring(1, colon).strip(),
                        line.substring(colon + 1).strip(),
                        row);
            }
        }
        return null;
    }

    private void addToHeader(String key, String value, Row row) {
        Matcher alternative = ALTERNATIVE.matcher(key);
        if (!alternative.matches()) {
            header.put(key, value, row);
            return;
        }
        String kind = alternative.group(1).toUpperCase(Locale.ROOT);
        Map<Integer, String> values = kind.equals("NAME") ? names : kind.equals("ID") ? ids : costs;
        int number = Integer.parseInt(alternative.group(2));
        if (values.put(number, value) != null) {
            throw new FormatException(Message.of("prefLib.givenTwice", row.where(), key));
        }
        if (kind.equals("NAME")) {
            quota.addProject(value);
        } else if (names.containsKey(number)) {
            quota.addTexts(value);
        } else {
            throw new FormatException(Message.of("prefLib.noNameAbove", row.where(), key));
        }
    }

    /** The line as it was before a spreadsheet split, padded or quoted it. */
    private String line(Row row) {
        String line = CellText.clean(String.join(",", row.rawCells()));
        if (PADDED.matcher(line).matches()) {
            padding = line.substring(line.length() - 1);
        }
        int end = line.length();
        while (end > 0 && (line.startsWith("#") ? padding : ",;\t").indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return end > 1 && line.startsWith("\"") && line.charAt(end - 1) == '"'
                ? line.substring(1, end - 1).replace("\"\"", "\"")
                : line.substring(0, end);
    }

    private List<Candidate> projects(int decimals) {
        Long stated = header.count("NUMBER ALTERNATIVES");
        if (names.isEmpty() || (stated != null && stated > names.size())) {
            throw new FormatException((stated == null
                            ? Message.of("prefLib.named", names.size())
                            : Message.of("prefLib.namedFewer", names.size(), stated))
                    .then(Message.of("prefLib.nameEach")));
        }
        List<Candidate> projects = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        names.forEach((number, name) -> {
            String id = ids.getOrDefault(number, number.toString());
            if (!taken.add(id)) {
                throw new FormatException(Message.of("prefLib.idTwice", quote(id)));
            }
            String cost = costs.get(number);
            indexByNumber.put(number, projects.size());
            projects.add(new Candidate(
                    id,
                    name.isEmpty() ? id : name,
                    cost == null ? null : Amounts.parse(cost, decimals, DecimalMark.POINT)));
        });
        return projects;
    }

    private void addOrder(String line, Row row, BallotCollector collector) {
        int colon = line.indexOf(':');
        String count = colon < 0 ? "" : line.substring(0, colon).strip();
        if (count.isEmpty() || count.length() > 18 || !count.chars().allMatch(PrefLibReader::isDigit)) {
            throw notAnOrder(line, row);
        }
        List<int[]> tiers = new ArrayList<>();
        IntStream.Builder tie = null;
        for (int i = colon + 1; i < line.length(); i++) {
            char c = line.charAt(i);
            if (isDigit(c)) {
                int from = i;
                while (i + 1 < line.length() && isDigit(line.charAt(i + 1))) {
                    i++;
                }
                int project = project(line.substring(from, i + 1), row);
                if (tie == null) {
                    tiers.add(new int[] {project});
                } else {
                    tie.add(project);
                }
            } else if (c == '{' && tie == null) {
                tie = IntStream.builder();
            } else if (c == '}' && tie != null) {
                tiers.add(tie.build().toArray());
                tie = null;
            } else if (", \t;".indexOf(c) < 0) {
                throw notAnOrder(line, row);
            }
        }
        if (tie != null) {
            throw notAnOrder(line, row);
        }
        collector.add(tiers.toArray(int[][]::new), Long.parseLong(count), row::where);
    }

    private int project(String number, Row row) {
        Integer index = number.length() > 9 ? null : indexByNumber.get(Integer.valueOf(number));
        if (index == null) {
            throw new FormatException(Message.of("prefLib.unknownAlternative", row.where(), quote(number)));
        }
        return index;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static FormatException notAnOrder(String line, Row row) {
        return new FormatException(Message.of("prefLib.notABallot", row.where(), quote(line), "7: 2,{1,4},3"));
    }
}
