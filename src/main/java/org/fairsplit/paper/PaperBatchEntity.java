package org.fairsplit.paper;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.tally.Message;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Refusal;

@Entity
@Table(name = "paper_batch")
class PaperBatchEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long budgetId;
    int version;
    String label;
    long enteredBy;

    /** One a line, each as an array in SQL. */
    String ballots;

    int size;

    static PaperBatchEntity in(Budget budget, long batchId) {
        return PaperBatchEntity.<PaperBatchEntity>find("budgetId = ?1 and id = ?2", budget.id(), batchId)
                .firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** From the close on they are stored sorted. It is written at once, since SQL lists and seals the batches. */
    void save(String name, List<Ranking> rankings, Election election) {
        BallotKind kind = election.budget(budgetId).ballot();
        Stream<String> lines = rankings.stream()
                .map(ballot -> kind.stored(ballot.numbers()).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(",", "{", "}")));
        label = name;
        ballots = (election.state().sealed() ? lines.sorted() : lines).collect(Collectors.joining("\n"));
        size = rankings.size();
        persistAndFlush();
    }

    List<Ranking> rankings() {
        return ballots.lines()
                .map(line -> new Ranking(Arrays.stream(line.split("\\D+"))
                        .filter(number -> !number.isEmpty())
                        .map(Integer::valueOf)
                        .toList()))
                .toList();
    }

    Message forAudit() {
        return Message.of("auditPeople.ballots", label, size);
    }
}
