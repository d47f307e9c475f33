package org.fairsplit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairsplit.tally.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that the sheet itself casts doubt on. */
class DoubtfulBallotsTest {
    @TempDir
    Path folder;

    private ElectionFile read(String text) throws IOException {
        return ElectionFiles.read(
                Files.writeString(folder.resolve("b.csv"), text.replace('/', '\n')), ReadOptions.DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Voter,1st choice,2nd choice/1,Park,Pool/2,Spoilt,/3,Pool,Park",
                "Voter,1st choice,2nd choice/1,Park,Pool/2,NIEWAŻNY,NIEWAŻNY/3,Pool,Park",
                "Ballot,1st choice,2nd choice,Status/1,Park,Pool,valid/2,Zoo,Park,VOID/3,Pool,Park,",
                "Park,Pool,Statut/1,2,valide/1,2,rejeté/2,1,valide",
            })
    void aVoidBallotIsNeitherCountedNorAProject(String text) throws IOException {
        ElectionFile file = read(text);
        assertThat(file.contest().profile().ballots()).isEqualTo(2);
        assertThat(file.contest().projects()).extracting(Candidate::name).containsExactly("Park", "Pool");
        assertThat(file.warnings()).anyMatch(warning -> warning.startsWith("Row 3 is marked as spoilt"));
    }

    @Test
    void twoBallotsFromOneAddressArePointedOutWithoutIt() throws IOException {
        ElectionFile file = read(
                "Email,1st choice,2nd choice/a@example.org,Park,Pool/b@example.org,Pool,Park/A@example.org,Pool,Park");
        assertThat(file.contest().profile().ballots()).isEqualTo(3);
        assertThat(file.warnings())
                .anyMatch(warning -> warning.startsWith("Row 4 has the e-mail address of row 2"))
                .noneMatch(warning -> warning.contains("@"));
    }

    @Test
    void ballotsInColumnsAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> read("Project,Ballot 1,Ballot 2,Ballot 3/Park,1,2,1/Pool,2,1,3/Library,3,3,2"))
                .isExactlyInstanceOf(FormatException.class)
                .hasMessageContaining("Transpose");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,1,0/1,0,0/0,1,0/2,2,0", "1,,/1,1,/1,,1/3,1,1"})
    void totalsWithoutALabelDoNotTurnTicksIntoRanks(String rows) throws IOException {
        Path projects = Files.writeString(folder.resolve("p.csv"), "name,cost\nPark,60\nPool,60\nZoo,30");
        Path ballots = Files.writeString(folder.resolve("b.csv"), ("Park,Pool,Zoo/" + rows).replace('/', '\n'));
        assertThatThrownBy(() -> ElectionFiles.read(ballots, ReadOptions.DEFAULTS.withProjects(projects)))
                .hasMessageStartingWith("Row 5 is the sum of the rows above");
    }
}
