package org.fairsplit.results.pabulib;

import com.ibm.icu.util.TimeZone;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** The organiser's country. Unless it was chosen, it is that of the election's time zone. */
@ApplicationScoped
public class Countries {
    /** Java's English names of these are not those of ISO 3166, which Pabulib checks. It takes their codes too. */
    private static final Set<String> NAMED_OTHERWISE = Set.of(
            "AG BA BL BN BQ CD CG CI CV FK FM GS HK HM KN LC MF MM MO PM PN PS RU SH SJ ST SX TC TR TT UM VA VC VI WF"
                    .split(" "));

    public record Country(String value, String label) {}

    private static final List<Country> ALL = Stream.of(Locale.getISOCountries())
            .map(code -> new Country(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
            .sorted(Comparator.comparing(country -> Folding.words(country.label())))
            .toList();

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public List<Country> all() {
        return ALL;
    }

    /** By its code or its English name. */
    public static Optional<Country> find(String text) {
        return ALL.stream()
                .filter(country -> country.value().equalsIgnoreCase(text) || Folding.same(country.label(), text))
                .findFirst();
    }

    /** Empty for a zone such as UTC, until a country is chosen. */
    public Optional<Country> of(Election election) {
        return sql.one(String.class, "select country from election where id = ? and country is not null", election.id())
                .or(() -> Optional.of(election.zone().getId())
                        .filter(zone -> TimeZone.getCanonicalID(zone) != null && zone.contains("/"))
                        .map(TimeZone::getRegion))
                .flatMap(Countries::find);
    }

    /** Empty if there is none. */
    public String codeOf(Election election) {
        return of(election).map(Country::value).orElse("");
    }

    /** It is no part of the result, so it can be corrected after publication. */
    @Transactional
    public void choose(Staff actor, long electionId, @Nullable String code, Validation validation) {
        elections.holdAlone(electionId);
        Country country = find(Validation.clean(code))
                .orElseThrow(
                        () -> validation.reject("country", "election.country").refusal());
        sql.update(
                "update election set country = ?, revision = revision + 1 where id = ?", country.value(), electionId);
        audit.record(electionId, actor.email(), "country-chosen", country.label());
    }

    static String nameInPabulib(Country country) {
        return NAMED_OTHERWISE.contains(country.value()) ? country.value() : country.label();
    }
}
