package org.fairsplit.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;

/** The two downloads of a result, as the server would publish them, and ways to tamper with them. */
record Published(String ballots, String result) {
    static Published of(Contest contest, Rule rule, Funding funding) {
        var file = new ByteArrayOutputStream();
        var day = LocalDate.of(2026, 5, 1);
        var withdrawn = List.of(new Candidate("gone", "Withdrawn", null));
        ElectionFiles.write(
                contest,
                new ElectionMetadata(
                        "Made up", "", "Town", "2026", day, day, null, 1, rule.id(), funding.id(), withdrawn),
                file);
        String ballots = file.toString(UTF_8);
        var provenance = Provenance.published(sha256(ballots), "test");
        return new Published(
                ballots,
                contest.profile().ballots() == 0
                        ? ResultJson.writeWithoutBallots(contest, rule.id(), funding, provenance)
                        : ResultJson.write(Tally.count(readBack(ballots), rule, funding, Progress.NONE), provenance));
    }

    /** Under every funding, leaving out the rules that refuse this contest. */
    static List<Published> byEveryRule(Contest contest) {
        List<Published> all = new ArrayList<>();
        for (Funding funding : Funding.values()) {
            for (Rule rule : Rules.validFor(funding)) {
                try {
                    all.add(of(contest, rule, funding));
                } catch (CountException refused) {
                    assertThat(refused).hasMessageNotContaining("certif");
                }
            }
        }
        return all;
    }

    /** The server counts what it reads from its own file. */
    private static Contest readBack(String ballots) {
        try {
            return ElectionFiles.read(Files.writeString(Path.of("target", "checker-ballots"), ballots))
                    .contest();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String sha256(String text) {
        return HexFormat.of().formatHex(Tokens.sha256(text.getBytes(UTF_8)));
    }

    ObjectNode json() {
        try {
            return (ObjectNode) new ObjectMapper().readTree(result);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    String ruleAndFunding() {
        return json().get("rule").asText() + " " + json().get("funding").asText();
    }

    Published withResult(Consumer<ObjectNode> change) {
        ObjectNode json = json();
        change.accept(json);
        return new Published(ballots, json.toString());
    }

    Published withBallots(String pattern, String replacement) {
        String changed = ballots.replaceFirst(pattern, replacement);
        assertThat(changed).isNotEqualTo(ballots);
        return new Published(changed, result);
    }

    Published withHashMended() {
        return withResult(json -> json.put("ballotsSha256", sha256(ballots)));
    }
}
