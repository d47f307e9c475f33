package org.fairsplit.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.io.IOException;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.election.conditions.ConditionsCommand;
import org.fairsplit.election.conditions.ProjectConditionsCommand;
import org.fairsplit.formats.Amounts;
import org.jspecify.annotations.Nullable;

/** A budget's conditions in requests and answers. */
public final class BudgetConditionsJson {
    static final String MINIMUM =
            "With capped funding, the project gets this much or more, or nothing. It replaces the budget’s percentage.";
    static final String GROUP =
            "At most one of a budget’s projects with the same name here is funded. Separate several names with commas.";

    private static final String PERCENT =
            "With capped funding and the rule pf, a project gets at least this percentage of its cost, or nothing. 0 for no minimum.";
    private static final String THRESHOLD = "A project with fewer supporters gets nothing. 0 for no threshold.";
    private static final String ROUND_TO =
            "Part funding is in multiples of this amount, at most a thousandth of the budget. 0 for no rounding.";
    private static final String DRAW =
            "The public source of chance, if the budget has one winner by a draw. It needs open funding, and no amount. Empty for no draw.";

    private BudgetConditionsJson() {}

    @Schema(
            name = "ConditionsInput",
            description = "What is left out stays. A new election has no conditions. Opening freezes them.")
    public record Input(
            @Schema(description = PERCENT) @Nullable Integer minimumPercent,
            @Schema(description = THRESHOLD) @Nullable Integer threshold,

            @Schema(implementation = String.class, description = ROUND_TO, examples = "1.00") @Nullable
            Money roundTo,

            @Schema(description = DRAW) @Nullable String drawSource) {}

    @Schema(name = "Conditions")
    public record View(
            @Schema(description = PERCENT) int minimumPercent,
            @Schema(description = THRESHOLD) long threshold,
            @Schema(description = ROUND_TO) String roundTo,
            @Schema(description = DRAW) String drawSource) {
        static View of(BudgetConditions conditions, int decimals) {
            return new View(
                    conditions.minimumPercent(),
                    conditions.threshold(),
                    Amounts.plain(conditions.roundTo(), decimals),
                    conditions.drawSource());
        }
    }

    static ConditionsCommand command(@Nullable Input input) {
        return input == null
                ? ConditionsCommand.UNCHANGED
                : new ConditionsCommand(
                        input.minimumPercent(),
                        input.threshold(),
                        input.roundTo() == null
                                ? null
                                : new Clearable<>(input.roundTo().value()),
                        input.drawSource());
    }

    static ProjectConditionsCommand command(@Nullable Minimum minimum, @Nullable String exclusiveGroup) {
        return new ProjectConditionsCommand(minimum == null ? null : new Clearable<>(minimum.value()), exclusiveGroup);
    }

    /** An amount, a percentage such as "60%", or "" for the budget's percentage. */
    @JsonDeserialize(using = MinimumReader.class)
    public record Minimum(ProjectConditionsCommand.@Nullable Minimum value) {}

    static final class MinimumReader extends JsonDeserializer<Minimum> {
        @Override
        public Minimum deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String text = parser.getText();
            if (text.matches("(100|\\d{1,2}(\\.\\d{1,6})?)%")) {
                return new Minimum(new ProjectConditionsCommand.Minimum(new BigDecimal(text.replace("%", "")), true));
            }
            return new Minimum(
                    text.isEmpty()
                            ? null
                            : new ProjectConditionsCommand.Minimum(
                                    new Money.Reader()
                                            .deserialize(parser, context)
                                            .value(),
                                    false));
        }
    }
}
