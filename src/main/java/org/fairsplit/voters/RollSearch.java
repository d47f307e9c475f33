package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.matching.LookAlikes;
import org.jspecify.annotations.Nullable;

/** Finds people at the help desk. */
@ApplicationScoped
class RollSearch {
    @Inject
    VotingCodes codes;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    Sql sql;

    /** By code or address; else by number, with those that look like it; else by parts of the name. */
    List<Roll.Person> find(Election election, String typed) {
        List<Roll.Person> exact = where(
                election,
                "(code_hash = ? or email = any (?))",
                codes.hash(election.id(), TypedCode.normalise(typed)),
                EmailAddress.parseCopied(typed)
                        .map(copied -> copied.address().storedForms())
                        .orElse(new String[] {typed.toLowerCase(Locale.ROOT)}));
        if (!exact.isEmpty()) {
            return exact;
        }
        lookAlikes.foldOlderRows(election.id());
        var number = new Identifiers(typed, "", "");
        List<Roll.Person> numbered = where(
                election,
                "(reference = ? or " + LookAlikes.NUMBER_LIKE + ")",
                typed,
                number.referenceKey(),
                number.joinedKey());
        String[] parts = Folding.searchTerms(typed).stream()
                .map(term -> "%" + term + "%")
                .toArray(String[]::new);
        return !numbered.isEmpty() || parts.length == 0
                ? numbered
                : where(
                        election,
                        "(case name_key when '' then lower(name) else name_key end || ' ' || concat_ws(' ', reference_key, joined_key)) like all (?)",
                        (Object) parts);
    }

    private List<Roll.Person> where(Election election, String condition, @Nullable Object... values) {
        return sql.all(
                Roll.Person.class,
                Roll.PEOPLE + "and " + condition + " order by voter.name, id limit " + Roll.MOST_MATCHES,
                Stream.concat(Stream.of(election.id()), Arrays.stream(values)).toArray());
    }
}
