package org.fairsplit.election.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fairsplit.platform.StartRefused;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileServerTest {
    private static final String SITE = "https://vote.example.org";

    @Test
    void thePolicyNamesOnlyTheServersOrigin() {
        assertThat(TileServer.originOf("https://tiles.example.org:8443/{z}/{x}/{y}{r}.png?key=a;b", "Credit", SITE))
                .isEqualTo("https://tiles.example.org:8443");
        assertThat(TileServer.originOf("https://{s}.tiles.example.org/{z}/{x}/{y}.png", "Credit", SITE))
                .isEqualTo("https://*.tiles.example.org");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example.org/{z}/{x}/{y}.png",
                "https://tiles.example.org/",
                "https://tiles.example.org/{z}/{x}/{y}.png?key={apikey}",
                "https://tiles.example.org; script-src */{z}/{x}/{y}.png",
                "https://me:secret@tiles.example.org/{z}/{x}/{y}.png",
                "http://tiles.example.org/{z}/{x}/{y}.png"
            })
    void anAddressThatCannotWorkStopsTheStart(String address) {
        assertThatThrownBy(() -> TileServer.originOf(address, "Credit", SITE))
                .isInstanceOf(StartRefused.class)
                .hasMessageStartingWith("FAIRSPLIT_MAP_TILES must");
    }

    @Test
    void aMapNeedsItsCredit() {
        assertThatThrownBy(() -> TileServer.originOf("https://tiles.example.org/{z}/{x}/{y}.png", "", SITE))
                .hasMessageContaining("FAIRSPLIT_MAP_CREDIT");
    }
}
