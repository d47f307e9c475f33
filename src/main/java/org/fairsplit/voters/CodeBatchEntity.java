package org.fairsplit.voters;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.fairsplit.web.Refusal;
import org.hibernate.annotations.DynamicUpdate;

/** Only what changed is written, because renaming a district changes these rows too. */
@Entity
@Table(name = "code_batch")
@DynamicUpdate
class CodeBatchEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long electionId;
    String label;
    String district;
    int size;
    Instant createdAt;
    boolean revoked;

    static CodeBatchEntity in(long electionId, long batchId) {
        return CodeBatchEntity.<CodeBatchEntity>find("electionId = ?1 and id = ?2", electionId, batchId)
                .firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    CodeBatches.Batch snapshot() {
        return new CodeBatches.Batch(id, label, district, size, createdAt, revoked);
    }
}
