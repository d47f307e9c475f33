package org.fairsplit.election;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** When an election can be changed, and how a change reads in the audit log. */
final class Changes {
    private static final int LONGEST_QUOTE = 80;

    private Changes() {}

    static void requireBeforeOpening(ElectionEntity election) {
        if (!election.state.beforeOpening()) {
            throw Refusal.because("lifecycle.listFrozen");
        }
    }

    /** Wording can be corrected until the close and no later, so that the result shows what voters saw. */
    static void requireCorrectable(ElectionEntity election) {
        if (!election.state.beforeOpening() && election.state != State.OPEN) {
            throw Refusal.because("lifecycle.over");
        }
    }

    static String requireReason(@Nullable String reason, Validation validation) {
        return validation.required("reason", reason, 1000, "field.reason");
    }

    /** A frozen field that was sent and could not be read counts as changed. */
    static void requireUnchanged(FieldValues frozen, FieldValues wanted, Validation validation) {
        Set<String> changed = new TreeSet<>(wanted.differencesFrom(frozen));
        frozen.asMap().keySet().stream()
                .filter(field -> validation.of(field).isPresent())
                .forEach(changed::add);
        if (!changed.isEmpty()) {
            throw Refusal.because("lifecycle.fieldsFrozen", changed);
        }
    }

    /** Refuses an edit that began before someone else's was saved, and says what the saved fields hold. */
    static void requireSameVersion(
            Edit edit, int version, FieldValues saved, FieldValues wanted, Validation validation) {
        if (edit.version() == null || edit.version() == version) {
            return;
        }
        validation.clear();
        validation.reject("version", "field.stale");
        for (String field : wanted.differencesFrom(saved)) {
            validation.reject(
                    field, saved.get(field).isEmpty() ? "field.savedEmpty" : "field.savedHas", saved.get(field));
        }
        throw validation.refusal();
    }

    /** Each field that differs, by its name in the API, with its value before and after. */
    static Message describe(FieldValues before, FieldValues after, @Nullable Message alsoChanged) {
        return Stream.concat(
                        after.differencesFrom(before).stream()
                                .map(field -> Message.of(
                                        "auditSetup.change",
                                        field,
                                        shortened(before.get(field)),
                                        shortened(after.get(field)))),
                        Stream.ofNullable(alsoChanged))
                .reduce((earlier, next) -> Message.of("auditSetup.changes", earlier, next))
                .orElse(Message.verbatim(""));
    }

    private static String shortened(String value) {
        return value.codePointCount(0, value.length()) > LONGEST_QUOTE
                ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : value;
    }
}
