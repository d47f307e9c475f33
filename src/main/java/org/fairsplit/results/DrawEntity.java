package org.fairsplit.results;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.Immutable;

/** The seed of a budget's draw. The database refuses to change it. */
@Entity
@Immutable
@Table(name = "draw")
class DrawEntity extends PanacheEntityBase {
    @Id
    Long budgetId;

    String seed;

    static Optional<String> seedOf(long budgetId) {
        return DrawEntity.<DrawEntity>findByIdOptional(budgetId).map(draw -> draw.seed);
    }

    /** At once, because the pages' cache and {@link Draws#due} look for it with plain SQL. */
    static void enter(long budgetId, String seed) {
        var draw = new DrawEntity();
        draw.budgetId = budgetId;
        draw.seed = seed;
        draw.persistAndFlush();
    }
}
