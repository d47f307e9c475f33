package org.fairsplit.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.netty.util.Version;
import java.lang.module.ModuleDescriptor;
import org.junit.jupiter.api.Test;
import org.postgresql.Driver;

/** Quarkus's own list of versions must not bring back a library with known faults. */
class DependenciesTest {
    @Test
    void thePatchedVersionsAreTheOnesInUse() {
        assertAtLeast("42.7.15", Driver.class.getPackage().getImplementationVersion());
        assertAtLeast("2.21.9", new ObjectMapper().version().toString());
        assertThat(Version.identify().values())
                .isNotEmpty()
                .allSatisfy(module -> assertAtLeast("4.1.141.Final", module.artifactVersion()));
    }

    private static void assertAtLeast(String least, String actual) {
        assertThat(ModuleDescriptor.Version.parse(actual))
                .isGreaterThanOrEqualTo(ModuleDescriptor.Version.parse(least));
    }
}
