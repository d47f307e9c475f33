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
import org.fairsplit.formats.table.Remedy;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** The spreadsheet of projects that gives the money for a file of ballots. */
public record ProjectList(List<Candidate> projects, Map<String, String> categories, Map<String, String> descriptions) {
    private static final Message PLACE = Message.of("place.projectsFile");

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
            sheet.remarks().forEach(remark -> warnings.add(Message.of("plain.at", PLACE, remark)));
            int district = sheet.column(Field.DISTRICT);
            if (Set.copyOf(sheet.firstCells(district)).size() > 1) {
                warnings.add(Message.of(
                        "readingList.severalDistricts",
                        PLACE,
                        quote(sheet.headings().get(district))));
            }
            if (options.budget() == null) {
                warnings.add(Message.of("readingList.costsNeedBudget")
                        .then(Remedy.of(Message.of("readingList.giveBudgetBelow"), "Give one with --budget.")));
            }
            return list;
        } catch (AmbiguityException e) {
            throw e.topic() != Topic.SHEET
                    ? e.at(PLACE)
                    : new FormatException(Message.of("readingList.severalSheets", PLACE), e);
        } catch (FormatException e) {
            throw e.at(PLACE);
        }
    }

    private static ProjectList read(Sheet sheet, int decimals) {
        if (sheet.headerRow() > 0 && !sheet.missing().isEmpty()) {
            throw new FormatException(
                    Message.of("readingList.noCostColumn", CellText.firstFew(sheet.headings()), sheet.headerRow())
                            .then(Remedy.of(
                                    Message.of("readingList.nameCostColumnBelow"),
                                    "Add it, or name its column with --cost-column.")));
        }
        sheet.requireColumns();
        Field key = sheet.column(Field.PROJECT_ID) == Sheet.NO_COLUMN ? Field.PROJECT_NAME : Field.PROJECT_ID;
        if (sheet.column(key) == Sheet.NO_COLUMN) {
            throw new FormatException(Message.of("readingList.noNameColumn", CellText.firstFew(sheet.headings())));
        }
        ProjectList list = new ProjectList(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        Map<String, Integer> rowById = new HashMap<>();
        ProjectQuota quota = new ProjectQuota();
        for (SheetRow row : sheet) {
            String id = row.text(key);
            if (id.isEmpty()) {
                throw row.problem(key, Message.of("readingList.emptyKey", key.key()));
            }
            Integer earlier = rowById.putIfAbsent(id, row.number());
            if (earlier != null) {
                throw row.problem(key, Message.of("readingList.keyTwice", quote(id), earlier, key.key()));
            }
            quota.addProject(row.cells().toArray(String[]::new));
            String name = row.text(Field.PROJECT_NAME);
            long cost = row.amount(Field.COST, decimals);
            list.projects.add(new Candidate(id, name.isEmpty() ? id : name, cost, minimum(row, cost, decimals)));
            list.categories.put(id, row.text(Field.CATEGORY));
            list.descriptions.put(id, row.text(Field.DESCRIPTION));
        }
        if (list.projects.isEmpty()) {
            throw new FormatException(Message.of("readingList.noProjects"));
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
                throw new FormatException(
                        Message.of("readingList.noRowFor", PLACE, quote(alternative.name()), alternative.id()));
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
