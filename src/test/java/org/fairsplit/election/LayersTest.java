package org.fairsplit.election;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/**
 * Released signatures tie the election's values to its subpackages in both directions, and released classes cannot move.
 * So the order is kept among classes: values, then commands, then the services and entities.
 */
class LayersTest {
    private static final JavaClasses SOURCE =
            new ClassFileImporter().importPath("target/classes/org/fairsplit/election");
    private static final String ELECTION = "org\\.fairsplit\\.election\\.";
    private static final String VALUES =
            "(Admission|Budget|BudgetTerms|Election|Identification|Project|ProjectWording|Terms|Wording)";

    @Test
    void subpackagesKnowOnlyTheValues() {
        forbid("[a-z]+\\..*", "(?!" + VALUES + "$)[A-Z].*");
    }

    @Test
    void valuesKnowNoCommandServiceOrEntity() {
        // BudgetTerms keeps its released readRule, which reads a form.
        forbid(
                "(?!BudgetTerms$)" + VALUES,
                "commands\\..*|.*(Command|Forms|Setup|Entity|Resource)|Elections|Lifecycle");
    }

    @Test
    void placesAndBallotsLieBelowConditionsAndCommands() {
        forbid("places\\..*", "(?!places\\.).*");
        forbid("ballots\\..*", "(conditions|commands)\\..*");
    }

    @Test
    void conditionsTakeOnlyTwoHelpersFromCommands() {
        forbid("conditions\\..*", "commands\\.(?!(Clearable|StoredAmount)$).*");
    }

    private static void forbid(String from, String to) {
        noClasses()
                .that()
                .haveNameMatching(ELECTION + "(" + from + ")")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(ELECTION + "(" + to + ")")
                .check(SOURCE);
    }
}
