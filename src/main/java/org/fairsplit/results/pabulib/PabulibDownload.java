package org.fairsplit.results.pabulib;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.pabulib.PabulibDonation;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Outcome;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Refusal;

/** Makes a counted budget's file for Pabulib when it is asked for, so that results of earlier releases have one too. */
@ApplicationScoped
public class PabulibDownload {
    public static final String NAME = "pabulib.pb";

    private record Key(long budgetId, String country) {}

    private final Cache<Key, byte[]> gzipped = Caffeine.newBuilder()
            .maximumWeight(32 << 20)
            .<Key, byte[]>weigher((key, bytes) -> bytes.length)
            .build();

    @Inject
    Countries countries;

    @Inject
    SealedBox box;

    @Inject
    Sql sql;

    /** Pabulib needs a budget, costs, ballots and a country. */
    public boolean isOffered(Election election, Budget budget) {
        return suits(budget)
                && countries.of(election).isPresent()
                && sql.exists("select from result where budget_id = ? and ballots > 0", budget.id());
    }

    public static boolean suits(Budget budget) {
        return budget.terms().amount() != null && budget.standing().stream().allMatch(Project::hasCost);
    }

    /** @param about the election's description, given its country's name */
    public void write(
            Election election,
            Budget budget,
            Supplier<Outcome> outcome,
            Function<String, ElectionMetadata> about,
            OutputStream out)
            throws IOException {
        String country = Countries.nameInPabulib(countries.of(election).orElseThrow(Refusal::notFound));
        byte[] file = gzipped.get(
                new Key(budget.id(), country), key -> make(election, budget, outcome, about.apply(country)));
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
            in.transferTo(out);
        }
    }

    /** One at a time, since each holds all its ballots in memory. */
    private synchronized byte[] make(
            Election election, Budget budget, Supplier<Outcome> outcome, ElectionMetadata about) {
        var bytes = new ByteArrayOutputStream();
        try (Writer text = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8), 1 << 16)) {
            new PabulibDonation(box.contest(election, budget), outcome.get(), about, text).write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
