package org.fairsplit.imports.projects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.formats.text.Misspelling;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Finds the budget for each ward that a list names. A name that is not plainly one budget's is asked about. */
public final class Wards {
    public static final String ANSWER = "ward.";
    public static final String AMOUNT = "ward.amount.";
    private static final int MOST = 200;
    private static final int LONGEST = 100;
    private static final String NEW = "new";
    private static final String LEAVE_OUT = "none";
    private static final String SAME_AS = "same.";

    public record Option(String value, Message wording) {
        /** @deprecated Give a {@link Message}, which can be translated. */
        @Deprecated
        public Option(String value, String label) {
            this(value, Message.verbatim(label));
        }

        /** @deprecated Use {@link #wording}, which can be translated. */
        @Deprecated
        public String label() {
            return wording.english();
        }
    }

    /** A ward as the list spells it. */
    public static final class Ward {
        private final String id;
        private final String name;
        private final @Nullable Budget known;

        private Ward(String id, String name, @Nullable Budget known) {
            this.id = id;
            this.name = name;
            this.known = known;
        }

        /** Ends the names of its fields in the preview. */
        public String id() {
            return id;
        }

        /** Empty for the rows that name none. */
        public String name() {
            return name;
        }

        public boolean asked() {
            return known == null;
        }
    }

    /** Where a ward's rows go. */
    public sealed interface Destination {}

    public record Existing(Budget budget) implements Destination {}

    /** @param amount in minor units */
    public record Created(String name, long amount) implements Destination {}

    public record LeftOut() implements Destination {}

    /** @param problem what is wrong with the answer in that field; null if none was given */
    public record Unsettled(String field, @Nullable Message problem) implements Destination {
        Unsettled(String field) {
            this(field, (Message) null);
        }

        /** @deprecated Give a {@link Message}, which can be translated. */
        @Deprecated
        public Unsettled(String field, String error) {
            this(field, error.isEmpty() ? null : Message.verbatim(error));
        }

        /** @deprecated Use {@link #problem}, which can be translated. */
        @Deprecated
        public String error() {
            return problem == null ? "" : problem.english();
        }
    }

    private final Election election;
    private final boolean mayCreate;
    private final UnaryOperator<String> answers;
    private final Map<String, Ward> byId = new LinkedHashMap<>();
    private final Map<String, String> wholeNames = new LinkedHashMap<>();

    /** @param answers gives the value of a field of the preview, or an empty text */
    public Wards(Election election, boolean mayCreate, UnaryOperator<String> answers) {
        this.election = election;
        this.mayCreate = mayCreate;
        this.answers = answers;
    }

    /** What a list calls a budget, so that it is found again. */
    public static String nameOf(Election election, Budget budget) {
        return budgetsCalled(election, budget.terms().district()).equals(List.of(budget))
                ? budget.terms().district()
                : budget.name().main();
    }

    /** A district as it can be saved. A list of projects and a roll shorten it alike, so that they still agree. */
    public static String shortened(String district) {
        return Shortening.to(LONGEST, district);
    }

    public List<Message> notes() {
        return wholeNames.keySet().stream()
                .map(name -> Message.of("importWards.shortened", LONGEST, name))
                .toList();
    }

    /** An empty name stands for the budget that is for everyone. */
    public Ward named(String whole) {
        // A budget's name can be longer than a district's.
        String name = budgetsCalled(election, whole).isEmpty() ? shortened(whole) : whole;
        if (!name.equals(whole) && !Folding.same(wholeNames.computeIfAbsent(name, unused -> whole), whole)) {
            throw new FormatException(Message.of("importWards.shortenedAlike", name, LONGEST));
        }
        List<Budget> called = budgetsCalled(election, name);
        Budget known = called.size() == 1 ? called.get(0) : null;
        return known != null ? of(known) : unknown(name);
    }

    public Ward of(Budget budget) {
        return byId.computeIfAbsent(
                "b" + budget.id(), id -> new Ward(id, budget.name().main(), budget));
    }

    public Ward unknown(String name) {
        String key = Folding.key(name);
        String id = HexFormat.of().formatHex(Tokens.sha256(key.isEmpty() ? name : key), 0, 6);
        if (!byId.containsKey(id) && byId.values().stream().filter(Ward::asked).count() == MOST) {
            throw new FormatException(Message.of("importWards.tooMany", MOST));
        }
        return byId.computeIfAbsent(id, unused -> new Ward(id, name, null));
    }

    /** In the order of their first rows. */
    public Collection<Ward> all() {
        return byId.values();
    }

    public Destination destination(Ward ward) {
        if (ward.known != null) {
            return new Existing(ward.known);
        }
        Ward same = byId.get(answer(ward).replace(SAME_AS, ""));
        if (same == null || !answer(ward).startsWith(SAME_AS)) {
            return ownDestination(ward);
        }
        Destination shared = ownDestination(same);
        return shared instanceof Unsettled
                ? new Unsettled(
                        ANSWER + ward.id,
                        answer(same).startsWith(SAME_AS) ? Message.of("importWards.answerOtherFirst", same.name) : null)
                : shared;
    }

    private Destination ownDestination(Ward ward) {
        String answer = answer(ward);
        if (answer.equals(LEAVE_OUT)) {
            return new LeftOut();
        }
        String amount = answers.apply(AMOUNT + ward.id);
        if (canCreate(ward) && (answer.equals(NEW) || (answer.isEmpty() && !amount.isEmpty()))) {
            try {
                var money = election.denomination();
                long minorUnits = Amounts.parseIn(money.currency(), amount, money.decimals());
                return minorUnits > 0
                        ? new Created(ward.name, minorUnits)
                        : new Unsettled(AMOUNT + ward.id, Message.of("importWards.amountNotPositive"));
            } catch (FormatException fault) {
                return new Unsettled(AMOUNT + ward.id, fault.problem());
            }
        }
        return election.budgets().stream()
                .filter(budget -> answer.equals(String.valueOf(budget.id())))
                .<Destination>map(Existing::new)
                .findFirst()
                .orElse(new Unsettled(ANSWER + ward.id));
    }

    public boolean canCreate(Ward ward) {
        return mayCreate && !ward.name.isEmpty() && ward.name.length() <= LONGEST;
    }

    public List<Option> options(Ward ward) {
        List<Option> options = new ArrayList<>();
        if (canCreate(ward)) {
            options.add(new Option(NEW, Message.of("importWards.newBudget")));
        }
        election.budgets()
                .forEach(budget -> options.add(new Option(
                        String.valueOf(budget.id()),
                        Message.of("importWards.budget", budget.name().main()))));
        byId.values().stream()
                .filter(other -> other.asked() && !other.equals(ward) && canCreate(other))
                .forEach(other ->
                        options.add(new Option(SAME_AS + other.id, Message.of("importWards.sameAs", other.name))));
        options.add(new Option(LEAVE_OUT, Message.of("importWards.leaveOut")));
        return options;
    }

    /** A district of the election or of the list that this may be a misspelling of. */
    public Optional<String> lookAlike(Ward ward) {
        String words = Folding.words(ward.name);
        return Stream.concat(
                        election.districts().stream(), byId.values().stream().map(Ward::name))
                .filter(other -> !other.equals(ward.name) && !other.isEmpty() && !words.isEmpty())
                .filter(other -> Misspelling.isLikely(words, Folding.words(other))
                        || words.equals(Folding.words(other) + " ward"))
                .findFirst();
    }

    private String answer(Ward ward) {
        return answers.apply(ANSWER + ward.id);
    }

    private static List<Budget> budgetsCalled(Election election, String name) {
        String district = name.isEmpty() ? "" : election.district(name).orElse(null);
        List<Budget> ofDistrict = election.budgets().stream()
                .filter(budget -> budget.terms().district().equals(district))
                .toList();
        List<Budget> ofName = election.budgets().stream()
                .filter(budget -> !name.isEmpty() && Folding.same(budget.name().main(), name))
                .toList();
        return ofDistrict.size() == 1 || ofName.isEmpty() ? ofDistrict : ofName;
    }
}
