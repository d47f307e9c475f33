package org.fairsplit.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fairsplit.access.Accounts;
import org.fairsplit.access.Level;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Settings;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.VotingLinks;

/** Fills an empty database with the made-up town, and says at each start how to get in. */
@ApplicationScoped
class Demo {
    private static final String EMAIL = "organiser@example.org";
    private static final int CODES_SHOWN = 5;

    @Inject
    Settings settings;

    @Inject
    ServerSecret secret;

    @Inject
    Accounts accounts;

    @Inject
    Elections elections;

    @Inject
    CodeBatches batches;

    @Inject
    DemoTown town;

    void start(@Observes StartupEvent start) {
        if (!settings.demo()) {
            return;
        }
        // Derived from this folder's own secret, so no two demos share them.
        String password = TypedCode.grouped(TypedCode.of(secret.hash("demo password"), 16))
                .toLowerCase(Locale.ROOT);
        String seed = Tokens.encode(secret.hash("demo codes"));
        if (accounts.byEmail(EMAIL).isEmpty()) {
            if (!accounts.none()) {
                throw new StartRefused(
                        "This database holds real data, so the demo will not add made-up data to it. Give the demo a folder of its own.");
            }
            QuarkusTransaction.requiringNew()
                    .run(() ->
                            town.build(accounts.create(EMAIL, "Demo organiser", Level.ADMINISTRATOR, password), seed));
        }
        var greeting = new StringBuilder("The demo's town, projects and ballots are made up.\n\n");
        List<Election> listed = elections.listed();
        listed.stream()
                .min(Comparator.comparingLong(Election::id))
                .ifPresent(first -> greeting.append("See a result at ")
                        .append(settings.publicUrl())
                        .append(first.path())
                        .append("/results\n\n"));
        listed.stream()
                .sorted(Comparator.comparingLong(Election::id))
                .skip(1)
                .findFirst()
                .filter(Election::accepting)
                .ifPresent(open -> {
                    greeting.append("Vote at ")
                            .append(VotingLinks.entry(settings.publicUrl(), open))
                            .append(" with one of these codes:\n");
                    batches.forEach(
                            open.id(),
                            new CodeBatches.Issued(batches.of(open.id()).get(0).id(), seed),
                            0,
                            CODES_SHOWN,
                            code -> greeting.append("  ").append(code.code()).append('\n'));
                });
        System.out.println(greeting + "\nOrganise at " + settings.publicUrl() + "/staff\n  E-mail:   " + EMAIL
                + "\n  Password: " + password + "\n");
    }
}
