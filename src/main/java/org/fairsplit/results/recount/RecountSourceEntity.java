package org.fairsplit.results.recount;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.hibernate.annotations.Immutable;

/** The file that a recount was made from. */
@Entity
@Immutable
@Table(name = "recount_source")
class RecountSourceEntity extends PanacheEntityBase {
    @Id
    Long electionId;

    String fileName;

    List<String> warnings;

    static void create(long electionId, String fileName, List<Message> warnings) {
        var source = new RecountSourceEntity();
        source.electionId = electionId;
        source.fileName = fileName;
        source.warnings = warnings.stream().map(Words::toStored).toList();
        source.persist();
    }

    static Optional<Recounts.Source> of(long electionId) {
        return RecountSourceEntity.<RecountSourceEntity>findByIdOptional(electionId)
                .map(source -> new Recounts.Source(
                        source.fileName,
                        source.warnings.stream()
                                .map(Words::fromStored)
                                .map(Words::say)
                                .toList()));
    }
}
