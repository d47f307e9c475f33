package org.fairsplit.voters.ways;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Second facts, such as dates of birth. They are kept only as keyed hashes, and appear in no message. */
@ApplicationScoped
public class SecondFacts {
    /** SQL for what a voter's row stores, given a {@link #keyOf key} and the row's id. */
    public static final String STORED = "sha256(%s || int8send(%s))";

    @Inject
    ServerSecret secret;

    /** Of a fact as the roll gives it. Null for an empty one or, with a violation, for one that cannot be read. */
    public byte @Nullable [] keyOfListed(Election election, Ways ways, @Nullable String given, Validation validation) {
        String text = validation.text("secondFact", given, 100);
        if (text.isEmpty()) {
            return null;
        }
        if (!ways.takesProof()) {
            validation.reject("secondFact", "ways.factNotUsed");
            return null;
        }
        if (!ways.asksBirthDate()) {
            return keyOfText(election, text);
        }
        var dates = BirthDates.readings(text, ways.dateOrder());
        if (dates.size() != 1) {
            validation.reject("secondFact", dates.isEmpty() ? "ways.notADate" : "ways.ambiguousDate");
            return null;
        }
        return keyOf(election, BirthDates.comparable(dates.get(0)));
    }

    public byte[] keyOfText(Election election, String text) {
        return keyOf(election, Folding.withoutLeadingZeros(Folding.words(text).replace(" ", "")));
    }

    public byte[] keyOf(Election election, String comparable) {
        return secret.hash("second fact", election.id(), comparable);
    }
}
