package org.fairsplit.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustedProxiesTest {
    private final TrustedProxies proxies = TrustedProxies.parse("127.0.0.1, 10.0.0.0/8 ::1");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "192.0.2.7                         | 192.0.2.7",
                "192.0.2.99, 192.0.2.7             | 192.0.2.7",
                "192.0.2.99, 192.0.2.7, 10.1.2.3   | 192.0.2.7",
                "10.9.9.9, 192.0.2.7:51234, ::1    | 192.0.2.7",
                "nonsense, [2001:db8::7]:443       | 2001:db8:0:0:0:0:0:7",
                "192.0.2.99, unknown, 10.1.2.3     | 10.1.2.3",
                "192.0.2.99,                       | none",
                "localhost                         | none"
            })
    void theClientIsTheLastAddressThatIsNoProxy(String header, String client) {
        assertThat(proxies.client(header).map(InetAddress::getHostAddress).orElse("none"))
                .isEqualTo(client);
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example.org", "10.0.0.0/33", "10.0.0", "*", "127.0.0.1,", "10.0.0.0/"})
    void onlyAddressesAndRangesCanBeTrusted(String list) {
        assertThatThrownBy(() -> TrustedProxies.parse(list)).hasMessageContaining("FAIRSPLIT_TRUSTED_PROXIES");
    }
}
