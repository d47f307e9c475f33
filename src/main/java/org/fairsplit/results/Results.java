package org.fairsplit.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.election.State;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.formats.result.ComparisonJson;
import org.fairsplit.formats.result.ResultSheet;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;
import org.fairsplit.results.pabulib.PabulibDownload;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.jspecify.annotations.Nullable;

/** Stored results, for pages and the API. Whatever is not for staff answers 404 until the election is published. */
@ApplicationScoped
public class Results {
    static final String RECEIPTS = "receipts.txt";
    private static final String JSON = "result.json";
    private static final String CSV = "result.csv";
    private static final String XLSX = "result.xlsx";
    private static final String COMPARISON = "comparison.json";
    private static final String DRAW = "draw.json";
    private static final String TEXT_TYPE = "text/plain;charset=UTF-8";
    private static final String JSON_TYPE = "application/json";

    private record Attempt(
            boolean done, Message progress, @Nullable Message failure) {}

    @Inject
    Draws draws;

    @Inject
    ResultStore store;

    @Inject
    Attempts attempts;

    @Inject
    BudgetCount budgetCount;

    @Inject
    PabulibDownload pabulib;

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** The address of a budget's public page, without the host. */
    public static String path(Election election, Budget budget) {
        return election.path() + "/results/" + budget.id();
    }

    public StoredResult published(Election election, Budget budget) {
        if (election.state() != State.PUBLISHED) {
            throw Refusal.notFound();
        }
        return forStaff(election, budget);
    }

    /** Also before publication, once every budget is counted. The caller checks the role. */
    public StoredResult forStaff(Election election, Budget budget) {
        requireCounted(election);
        return store.find(budget.id()).orElseThrow(Refusal::notFound);
    }

    /** Empty until it has been worked out, and for ever if there were no ballots. The caller has the result already. */
    public Optional<Comparison> comparison(Election election, Budget budget) {
        requireCounted(election);
        return store.comparison(budget.id()).map(ComparisonJson::read);
    }

    /** The files that go with a result. Their addresses answer once it is published. */
    public List<Download> downloads(Election election, Budget budget) {
        requireCounted(election);
        Map<String, String> types = new LinkedHashMap<>();
        types.put(XLSX, SheetWriter.XLSX_MEDIA_TYPE);
        types.put(CSV, SheetWriter.CSV_MEDIA_TYPE);
        types.put(JSON, JSON_TYPE);
        types.put(store.ballotsFile(budget.id()), TEXT_TYPE);
        if (!election.recount()) {
            types.put(RECEIPTS, TEXT_TYPE);
        }
        if (comparisonStatus(budget).done()) {
            types.put(COMPARISON, JSON_TYPE);
        }
        if (draws.of(budget).isPresent()) {
            types.put(DRAW, JSON_TYPE);
        }
        if (pabulib.isOffered(election, budget)) {
            types.put(PabulibDownload.NAME, TEXT_TYPE);
        }
        return types.entrySet().stream()
                .map(file -> new Download(
                        file.getKey(),
                        election.slug() + (election.severalBudgets() ? "-" + budget.id() : "") + "-" + file.getKey(),
                        file.getValue(),
                        path(election, budget) + "/files/" + file.getKey()))
                .toList();
    }

    /** One of a published budget's {@link #downloads}, by its name. */
    public Response download(Election election, Budget budget, String name) {
        if (election.state() != State.PUBLISHED) {
            throw Refusal.notFound();
        }
        return downloadForStaff(election, budget, name);
    }

    /** Also before publication. The caller checks the role. */
    public Response downloadForStaff(Election election, Budget budget, String name) {
        Download file = downloads(election, budget).stream()
                .filter(offered -> offered.name().equals(name))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        return Responses.download(file.savedAs(), file.mediaType(), out -> {
            switch (name) {
                case JSON -> out.write((forStaff(election, budget).json() + "\n").getBytes(UTF_8));
                case COMPARISON -> out.write((store.comparison(budget.id()).orElseThrow() + "\n").getBytes(UTF_8));
                case DRAW ->
                    out.write((draws.of(budget)
                                            .orElseThrow()
                                            .json(budget.terms().conditions().drawSource()) + "\n")
                            .getBytes(UTF_8));
                case CSV -> writeSheet(election, budget, SheetWriter.csv(out));
                case XLSX -> writeSheet(election, budget, SheetWriter.xlsx(out, "Result"));
                case PabulibDownload.NAME ->
                    pabulib.write(
                            election,
                            budget,
                            () -> Objects.requireNonNull(
                                    forStaff(election, budget).outcome()),
                            country -> budgetCount.metadata(election, budget, country),
                            out);
                default -> store.copyFile(budget.id(), name, out);
            }
        });
    }

    public CountStatus countStatus(Budget budget) {
        return status(budget, "result", Attempts.Task.COUNT);
    }

    public CountStatus comparisonStatus(Budget budget) {
        return status(budget, "result_comparison", Attempts.Task.COMPARISON);
    }

    /** Starts again whatever failed: counts, and comparisons of other rules. */
    @Transactional
    public void retry(Staff actor, long electionId) {
        if (!elections.hold(electionId).state().sealed() || attempts.clearFailures(electionId) == 0) {
            throw Refusal.because("counting.nothingFailed");
        }
        audit.record(electionId, actor.email(), "count-retried", "");
    }

    private CountStatus status(Budget budget, String table, Attempts.Task task) {
        Attempt attempt = sql.one(
                        Attempt.class,
                        "select exists (select from " + table
                                + " where budget_id = id) as done, coalesce(progress, '') as progress, failure"
                                + " from budget left join count_attempt on budget_id = id and task = ? where id = ?",
                        task,
                        budget.id())
                .orElseThrow(Refusal::notFound);
        return new CountStatus(
                attempt.done(),
                Words.say(attempt.progress()),
                attempt.failure() == null ? null : Words.say(attempt.failure()));
    }

    private void writeSheet(Election election, Budget budget, SheetWriter sheet) {
        try (sheet) {
            Outcome outcome = forStaff(election, budget).outcome();
            var table = new ResultSheet(
                    sheet,
                    election.denomination().currency(),
                    election.denomination().decimals());
            if (outcome != null && budget.draw()) {
                table.chances(outcome);
            } else if (outcome != null) {
                table.counted(outcome);
            } else {
                table.withoutBallots(candidates(budget.standing()));
            }
            table.withdrawn(candidates(budget.withdrawn()));
        }
    }

    private static List<Candidate> candidates(List<Project> projects) {
        return projects.stream()
                .map(project ->
                        new Candidate(project.reference(), project.name().main(), project.cost()))
                .toList();
    }

    private static void requireCounted(Election election) {
        if (election.state() != State.COUNTED && election.state() != State.PUBLISHED) {
            throw Refusal.notFound();
        }
    }
}
