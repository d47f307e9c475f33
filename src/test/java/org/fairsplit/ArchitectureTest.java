package org.fairsplit;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;
import org.fairsplit.tally.Verifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void featuresFormNoCycle() {
        slices().matching("org.fairsplit.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCountKnowsNoFrameworkClockFileOrDatabase() {
        classes()
                .that()
                .resideInAPackage("org.fairsplit.tally..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.fairsplit.tally..", "java.lang..", "java.util..", "java.math..", "org.jspecify..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("org.fairsplit.tally..")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(SOURCE);
    }

    /** Rule and Count name each other in released signatures, so Rule alone of the model may look down. */
    @Test
    void theCountsPartsFormNoCycle() {
        var entryPoints = belongToAnyOf(Tally.class, Rules.class, Verifier.class, Comparison.class);
        slices().matching("org.fairsplit.tally.(**)").should().beFreeOfCycles().check(SOURCE);
        noClasses()
                .that(resideInAPackage("org.fairsplit.tally..").and(not(entryPoints)))
                .should()
                .dependOnClassesThat(entryPoints)
                .check(SOURCE);
        noClasses()
                .that(resideInAPackage("org.fairsplit.tally")
                        .and(not(entryPoints))
                        .and(not(belongToAnyOf(Rule.class))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.fairsplit.tally.*..")
                .check(SOURCE);
    }

    @Test
    void onlyPagesReadForms() {
        noClasses()
                .that()
                .resideInAnyPackage("org.fairsplit.api..", "org.fairsplit.election.commands..")
                .or()
                .haveNameMatching(".*Importer(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.fairsplit.web.Form")
                .check(SOURCE);
    }

    @Test
    void formatsKnowOnlyTheCount() {
        noClasses()
                .that()
                .resideInAPackage("org.fairsplit.formats..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(org\\.fairsplit\\.(?!formats|tally)|io\\.quarkus|jakarta|java\\.sql).*")
                .check(SOURCE);
    }
}
