package org.fairsplit.election.commands;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairsplit.election.Admission;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.Terms;
import org.fairsplit.election.Wording;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.tally.Rules;
import org.jspecify.annotations.Nullable;

/** Saved values as staff read them, by the name of their field: in a form, in the audit log, and in a refusal. */
public final class FieldValues {
    /** Ends the name of the flag that a form shows beside a translation. */
    private static final String OUTDATED = ".outdated";

    private final Map<String, String> values = new TreeMap<>();

    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    public String get(String field) {
        return values.getOrDefault(field, "");
    }

    /** The names of the fields that differ, sorted. */
    public List<String> differencesFrom(FieldValues other) {
        return Stream.concat(values.keySet().stream(), other.values.keySet().stream())
                .distinct()
                .filter(field -> !field.endsWith(OUTDATED) && !get(field).equals(other.get(field)))
                .sorted()
                .toList();
    }

    public FieldValues with(Wording wording) {
        return with("title", wording.title())
                .with("description", wording.description())
                .put("organiser", wording.organiser())
                .put("contact", wording.contact())
                .put("language", wording.language().code())
                .put("colour", "#" + wording.colour());
    }

    public FieldValues with(Terms terms) {
        return putTime("opensAt", terms.opensAt(), terms.timeZone())
                .putTime("closesAt", terms.closesAt(), terms.timeZone())
                .put("currency", terms.denomination().currency())
                .put("timeZone", terms.timeZone().getId())
                .put("publishAtOnce", terms.publishAtOnce())
                .put("takesPaper", terms.takesPaper());
    }

    public FieldValues with(Admission admission) {
        return put("identification", admission.identification().name().toLowerCase(Locale.ROOT))
                .put("requiredRole", admission.requiredRole())
                .put("requiredGroup", admission.requiredGroup())
                .put("rollOnly", admission.rollOnly())
                .put("districtClaim", admission.districtClaim());
    }

    public FieldValues with(BudgetTerms terms, Denomination money) {
        values.putAll(terms.conditions().fields(money));
        return put("district", terms.district())
                .putAmount("amount", terms.amount(), money)
                .put("minRanks", terms.minRanks())
                .put("maxRanks", terms.maxRanks())
                .put("ballot", terms.format().ballot().id())
                .put("maxPoints", terms.format().maxPoints())
                .put(
                        "maxPointsPerProject",
                        terms.format().maxPointsEach() == 0
                                ? ""
                                : terms.format().maxPointsEach())
                .put("funding", terms.funding().id())
                .put("rule", terms.rule().equals(Rules.recommended().id()) ? "" : terms.rule());
    }

    /** The part of a project that opening freezes. */
    public FieldValues with(ProjectDetails project, Denomination money) {
        return put("reference", project.reference())
                .putAmount("cost", project.cost(), money)
                .putAmount("minimum", project.conditions().minimum(), money)
                .put("exclusiveGroup", project.conditions().exclusiveGroup());
    }

    public FieldValues with(@Nullable Coordinates coordinates) {
        return put("coordinates", coordinates == null ? "" : coordinates.text());
    }

    public FieldValues with(ProjectWording wording) {
        return with("name", wording.name())
                .with("description", wording.description())
                .with("category", wording.category())
                .with("place", wording.place())
                .with("pictureAlt", wording.pictureAlt());
    }

    public FieldValues with(String field, LocalText text) {
        for (Language language : Language.values()) {
            put(field + "." + language.code(), text.translations().getOrDefault(language, ""));
        }
        text.outdated().forEach(language -> put(field + "." + language.code() + OUTDATED, true));
        return put(field, text.main());
    }

    private FieldValues putTime(String field, Instant instant, ZoneId zone) {
        ClockTime time = ClockTime.of(instant, zone);
        if (time.offsetsIn(zone).size() > 1) {
            put(field + "Offset", instant.atZone(zone).getOffset());
        }
        return put(field, time.local());
    }

    private FieldValues putAmount(String field, @Nullable Long minorUnits, Denomination money) {
        return put(field, minorUnits == null ? "" : Amounts.editable(minorUnits, money.decimals()));
    }

    private FieldValues put(String field, Object value) {
        values.put(field, value.toString());
        return this;
    }
}
