package org.fairsplit.formats.pabulib;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.BallotCollector;
import org.fairsplit.formats.ballots.ConditionsText;
import org.fairsplit.formats.ballots.FileHeader;
import org.fairsplit.formats.ballots.ProjectQuota;
import org.fairsplit.formats.money.Budgets;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.Percentages;
import org.fairsplit.formats.table.Remedy;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Reads Pabulib's META and PROJECTS, then streams its VOTES. */
public final class PabulibReader {
    /** The cells of a project's row that matter, as the rest may be large. */
    private record Listed(
            String id,
            String name,
            PabulibMoney.Cell cost,
            @Nullable Long votes,
            PabulibMoney.@Nullable Cell minimum,
            @Nullable BigDecimal points) {}

    private final Rows rows;
    private final ReadOptions options;
    private final Warnings warnings;
    private final FileHeader meta = new FileHeader();
    private final List<Listed> listed = new ArrayList<>();
    private final Map<String, String> categories = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new LinkedHashMap<>();
    private @Nullable Set<String> selected;
    private boolean ours;

    public PabulibReader(Rows rows, ReadOptions options, Warnings warnings) {
        this.rows = rows;
        this.options = options;
        this.warnings = warnings;
    }

    public ElectionFile read() {
        if (options.projects() != null) {
            throw new FormatException(Message.of("pabulib.listsItsOwn")
                    .then(Remedy.of(Message.of("pabulib.removeProjects"), "Leave out --projects.")));
        }
        readMeta();
        VoteType type = voteType();
        readProjects();
        String currency = currency();
        PabulibMoney.Cell budget = budgetCell();
        List<PabulibMoney.Cell> amounts =
                new ArrayList<>(listed.stream().map(Listed::cost).toList());
        if (budget != null) {
            amounts.add(budget);
        }
        PabulibMoney money = new PabulibMoney(
                amounts, currency, PabulibWriter.statedDecimals(meta.text("comment")), options, warnings);

        List<Listed> standing = listed.stream()
                .filter(project -> !money.marksWithdrawal(project.cost()))
                .toList();
        if (standing.isEmpty()) {
            throw new FormatException(Message.of("pabulib.noProjects"));
        }
        List<Candidate> projects = standing.stream()
                .map(project -> new Candidate(
                        project.id(), project.name(), money.minorUnits(project.cost()), minimum(project, money)))
                .toList();
        List<Candidate> withdrawn = listed.stream()
                .filter(project -> money.marksWithdrawal(project.cost()))
                .map(project -> new Candidate(project.id(), project.name(), null))
                .toList();
        Purse purse = purse(budget, money);

        BallotCollector collector = new BallotCollector(projects, warnings);
        PabulibVotes votes = new PabulibVotes(type, projects, withdrawn, ours, collector, warnings);
        votes.read(rows);
        collector.checkCount("num_votes", meta.count("num_votes"));
        compareTotals(standing, collector, type);
        Profile profile = collector.build();
        return new ElectionFile(
                new Contest(
                        projects,
                        profile,
                        purse,
                        longestBallot(profile),
                        conditions(purse),
                        pointsOnlyMarkTies(type) ? statedPoints(standing) : votes.totalPoints()),
                type,
                meta.text("description"),
                currency,
                categories,
                descriptions,
                withdrawn,
                selected,
                meta.asMap(),
                warnings.list(),
                warnings.remarks());
    }

    private void readMeta() {
        for (Row row; (row = rows.next()) != null; ) {
            if (PabulibSection.isTitle(row, "PROJECTS")) {
                ours = PabulibWriter.statedDecimals(meta.text("comment")) != null;
                return;
            }
            if (PabulibSection.isTitle(row, "VOTES")) {
                break;
            }
            if (!row.cell(0).equalsIgnoreCase("key") && row.cell(0).length() < 100) {
                meta.put(row.cell(0), row.cell(1), row);
            }
        }
        throw new FormatException(Message.of("pabulib.noProjectsSection"));
    }

    private void readProjects() {
        PabulibSection section = PabulibSection.read("PROJECTS", rows);
        int id = section.required("project_id");
        int cost = section.required("cost");
        selected = section.optional("selected") < 0 ? null : new LinkedHashSet<>();
        Map<String, Integer> placeById = new HashMap<>();
        ProjectQuota quota = new ProjectQuota();
        for (Row row; (row = rows.next()) != null; ) {
            if (PabulibSection.isTitle(row, "VOTES")) {
                Long stated = FileHeader.wholeNumber(meta.text("num_projects"));
                if (stated != null && stated != listed.size()) {
                    warnings.add(Message.of("pabulib.projectCountDiffers", listed.size(), stated));
                }
                return;
            }
            if (row.cell(id).isEmpty()) {
                throw new FormatException(Message.of("pabulib.noProjectId", row.where()));
            }
            boolean inText = row.numeric() == null;
            Integer earlier = placeById.putIfAbsent(row.cell(id), inText ? row.line() : row.number());
            if (earlier != null) {
                throw new FormatException(
                        Message.of("pabulib.projectIdTwice", row.where(), quote(row.cell(id)), inText, earlier));
            }
            quota.addProject(row.rawCells().toArray(String[]::new));
            addProject(section, row, ours ? PabulibWriter.unescape(row.raw(id)) : row.cell(id), cost);
        }
        throw new FormatException(Message.of("pabulib.noVotesSection"));
    }

    private void addProject(PabulibSection section, Row row, String id, int cost) {
        if (section.isOverflowedBy(row)) {
            warnings.add("wide project", () -> Message.of("pabulib.tooWide", row.where()));
        }
        int minimum = section.optional("minimum");
        String points = row.cell(section.optional("points"));
        int nameColumn = section.optional("name");
        String name = ours ? row.raw(nameColumn) : row.cell(nameColumn).isEmpty() ? id : row.cell(nameColumn);
        listed.add(new Listed(
                id,
                name,
                new PabulibMoney.Cell(
                        row.cell(cost), row.isNumber(cost), Message.of("pabulib.cell", row.where(), "cost")),
                FileHeader.wholeNumber(row.cell(section.optional("votes"))),
                row.cell(minimum).isEmpty()
                        ? null
                        : new PabulibMoney.Cell(
                                row.cell(minimum),
                                row.isNumber(minimum),
                                Message.of("pabulib.cell", row.where(), "minimum")),
                ours && !points.isEmpty() ? PabulibVotes.worth(points, row) : null));
        categories.put(id, row.cell(section.optional("category")));
        categories.remove(id, "");
        descriptions.put(id, row.cell(section.optional("description")));
        descriptions.remove(id, "");
        if (selected != null && Objects.equals(FileHeader.wholeNumber(row.cell(section.optional("selected"))), 1L)) {
            selected.add(id);
        }
    }

    private static @Nullable Long minimum(Listed project, PabulibMoney money) {
        PabulibMoney.Cell cell = project.minimum();
        if (cell == null) {
            return null;
        }
        try {
            BigDecimal percent = Percentages.find(cell.text());
            if (percent != null) {
                return Candidate.percentOf(money.minorUnits(project.cost()), percent);
            }
        } catch (FormatException e) {
            throw e.at(cell.place());
        }
        return money.minorUnits(cell);
    }

    private Conditions conditions(Purse purse) {
        return ours
                ? ConditionsText.read(
                        PabulibWriter.statedConditions(meta.text("comment")), purse.decimals(), meta.where("comment"))
                : Conditions.NONE;
    }

    private boolean pointsOnlyMarkTies(VoteType type) {
        return ours ? type != VoteType.CUMULATIVE : meta.text("comment").contains(PabulibDonation.ONLY_ORDER);
    }

    /** On our own scoring ballots the points only mark ties, so any real totals are in PROJECTS. */
    private static List<BigDecimal> statedPoints(List<Listed> standing) {
        return standing.stream().allMatch(project -> project.points() == null)
                ? List.of()
                : standing.stream()
                        .map(project -> Objects.requireNonNullElse(project.points(), BigDecimal.ZERO))
                        .toList();
    }

    private VoteType voteType() {
        if (meta.text("vote_type").isEmpty()) {
            throw new FormatException(Message.of("pabulib.noVoteType"));
        }
        try {
            return VoteType.named(meta.text("vote_type"));
        } catch (FormatException e) {
            throw e.at(meta.where("vote_type"));
        }
    }

    private @Nullable String currency() {
        String code = meta.text("currency").toUpperCase(Locale.ROOT);
        return options.currency() != null ? options.currency() : CurrencySigns.isCode(code) ? code : null;
    }

    private PabulibMoney.@Nullable Cell budgetCell() {
        Row row = meta.row("budget");
        return row == null || options.budget() != null
                ? null
                : new PabulibMoney.Cell(
                        meta.text("budget"), row.isNumber(1), Message.of("pabulib.cell", row.where(), "budget"));
    }

    private Purse purse(PabulibMoney.@Nullable Cell budget, PabulibMoney money) {
        Purse given = Budgets.given(options, money.decimals());
        if (given != null) {
            return given;
        }
        if (budget == null) {
            throw new FormatException(Message.of("pabulib.noBudget")
                    .then(Remedy.of(
                            Message.of("pabulib.giveBudgetBelow"),
                            "Add a line such as budget;100000, or give --budget.")));
        }
        return Budgets.purse(money.minorUnits(budget), money.decimals(), budget.place());
    }

    /** A spreadsheet can turn the ballot 1,10 into the number 1,1, and only the file's own totals can show it. */
    private void compareTotals(List<Listed> standing, BallotCollector collector, VoteType type) {
        for (int i = 0; i < standing.size() && !type.hasPoints(); i++) {
            Listed project = standing.get(i);
            Long stated = project.votes();
            long named = collector.timesNamed(i);
            if (stated != null && stated > named) {
                warnings.add("totals", () -> Message.of("pabulib.votesDiffer", quote(project.id()), stated, named));
            }
        }
    }

    private int longestBallot(Profile profile) {
        Long stated = FileHeader.wholeNumber(meta.text("max_length"));
        int allowed = stated == null ? 1 : (int) Math.min(stated, Integer.MAX_VALUE);
        return ours && stated != null ? allowed : Math.max(allowed, profile.longest());
    }
}
