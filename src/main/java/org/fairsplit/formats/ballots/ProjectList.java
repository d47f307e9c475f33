package org.fairsplit.formats.ballots;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.jspecify.annotations.Nullable;

/** The spreadsheet of projects that gives the money for a file of ballots. */
public record ProjectList(List<Candidate> projects, Map<String, String> categories, Map<String, String> descriptions) {
    private static final String PLACE = "In the projects file";

    /** Null if the options name none. */
    public static @Nullable ProjectList read(ReadOptions options, int decimals, Warnings warnings) {
        Path file = options.projects();
        if (file == null) {
            return null;
        }
        List<Field> fields = List.of(
                Field.PROJECT_ID,
                Field.PROJECT_NAME,
                Field.COST.asRequired(),
                Field.MINIMUM,
                Field.CATEGORY,
                Field.DESCRIPTION,
                Field.DISTRICT);
        // The sheet and the header row that the options name are those of the ballots.
        try (Sheet sheet = Sheet.open(
                file, fields, options.withSheet(null).withHeaderRow(null).withProgress(Document.SILENT))) {
            ProjectList list = read(sheet, decimals);
            sheet.warnings().forEach(warning -> warnings.add(PLACE + ": " + warning));
            int district = sheet.column(Field.DISTRICT);
            if (Set.copyOf(sheet.firstCells(district)).size() > 1) {
                warnings.add(PLACE + ": " + quote(sheet.headings().get(district))
                        + " names several districts, but all the projects are counted as one budget.");
            }
            if (options.budget() == null) {
                warnings.add("The costs have no effect without a budget. Give one with --budget.");
            }
            return list;
        } catch (AmbiguityException e) {
            throw e.topic() != Topic.SHEET
                    ? e.at(PLACE)
                    : new FormatException(PLACE + ": several sheets list projects. Save the one to read by itself.", e);
        } catch (FormatException e) {
            throw e.at(PLACE);
        }
    }

    private static ProjectList read(Sheet sheet, int decimals) {
        if (sheet.headerRow() > 0 && !sheet.missing().isEmpty()) {
            throw new FormatException("There is no column \"cost\" among " + CellText.some(sheet.headings())
                    + " in row " + sheet.headerRow() + ". Add it, or name its column with --cost-column.");
        }
        sheet.requireColumns();
        Field key = sheet.column(Field.PROJECT_ID) == Sheet.NO_COLUMN ? Field.PROJECT_NAME : Field.PROJECT_ID;
        if (sheet.column(key) == Sheet.NO_COLUMN) {
            throw new FormatException(
                    "There is no column \"id\" or \"name\" among " + CellText.some(sheet.headings()) + ". Add one.");
        }
        ProjectList list = new ProjectList(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        Map<String, Integer> rowById = new HashMap<>();
        ProjectQuota quota = new ProjectQuota();
        for (SheetRow row : sheet) {
            String id = row.text(key);
            if (id.isEmpty()) {
                throw row.problem(key, "the cell is empty. Give each project its own " + key.key() + ".");
            }
            Integer earlier = rowById.putIfAbsent(id, row.number());
            if (earlier != null) {
                throw row.problem(
                        key,
                        quote(id) + " is also in row " + earlier + ". Give each project its own " + key.key() + ".");
            }
            quota.addProject(row.cells().toArray(String[]::new));
            String name = row.text(Field.PROJECT_NAME);
            long cost = row.amount(Field.COST, decimals);
            list.projects.add(new Candidate(id, name.isEmpty() ? id : name, cost, minimum(row, cost, decimals)));
            list.categories.put(id, row.text(Field.CATEGORY));
            list.descriptions.put(id, row.text(Field.DESCRIPTION));
        }
        if (list.projects.isEmpty()) {
            throw new FormatException("There is a header but no project. Add a row for each.");
        }
        list.categories.values().removeIf(String::isEmpty);
        list.descriptions.values().removeIf(String::isEmpty);
        return list;
    }

    private static @Nullable Long minimum(SheetRow row, long cost, int decimals) {
        String text = row.text(Field.MINIMUM);
        BigDecimal percent = row.minimumPercent();
        if (percent != null) {
            return Candidate.percentOf(cost, percent);
        }
        return text.isEmpty() ? null : row.amount(Field.MINIMUM, decimals);
    }

    /** The alternatives of a PrefLib file with their costs, found by name or else by number. */
    public List<Candidate> price(List<Candidate> alternatives) {
        ProjectIndex index = new ProjectIndex(projects);
        List<Candidate> priced = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        for (Candidate alternative : alternatives) {
            int found = index.find(alternative.name());
            found = found >= 0 ? found : index.find(alternative.id());
            if (found < 0 || !used.add(found)) {
                throw new FormatException(PLACE + ": there is no row of its own for " + quote(alternative.name())
                        + ". Add one with that name or the id " + alternative.id() + ".");
            }
            priced.add(new Candidate(
                    alternative.id(),
                    alternative.name(),
                    projects.get(found).cost(),
                    projects.get(found).minimum()));
        }
        return priced;
    }
}
