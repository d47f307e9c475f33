package org.fairsplit.operations;

import io.netty.util.NetUtil;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.impl.HttpServerRequestInternal;
import io.vertx.core.http.impl.HttpServerRequestWrapper;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.fairsplit.platform.ServiceSettings;

/**
 * Makes a request's remote address the real client's. Quarkus believes the first address in X-Forwarded-For, but most
 * proxies append to what the client sent, so a client could choose its own address and escape every rate limit.
 */
@Singleton
class ClientAddress {
    private static final int BEFORE_OUR_OTHER_FILTERS = 2000;
    private static final String FORWARDED_FOR = "X-Forwarded-For";

    private final Optional<TrustedProxies> proxies;
    private final Instance<Router> router;

    ClientAddress(ServiceSettings settings, Instance<Router> router) {
        this.proxies = settings.trustedProxies().map(TrustedProxies::parse);
        this.router = router;
    }

    void install(@Observes Filters filters) {
        proxies.ifPresent(trusted -> filters.register(context -> correct(context, trusted), BEFORE_OUR_OTHER_FILTERS));
    }

    private void correct(RoutingContext context, TrustedProxies trusted) {
        HttpServerRequest request = context.request();
        String chain = String.join(",", request.headers().getAll(FORWARDED_FOR));
        if (chain.isEmpty()) {
            context.next();
            return;
        }
        request.headers().remove(FORWARDED_FOR);
        InetAddress peer = NetUtil.createInetAddressFromIpAddressString(
                request.connection().remoteAddress().hostAddress());
        InetAddress client = trusted.contains(peer) ? trusted.client(chain).orElse(peer) : peer;
        if (client.getHostAddress().equals(request.remoteAddress().hostAddress())) {
            context.next();
        } else {
            // A routing context cannot swap its request, so routing starts again, this time without the header.
            router.get().handle(from(client, request));
        }
    }

    private static HttpServerRequest from(InetAddress client, HttpServerRequest request) {
        SocketAddress address = SocketAddress.inetSocketAddress(new InetSocketAddress(client, 0));
        return new HttpServerRequestWrapper((HttpServerRequestInternal) request) {
            @Override
            public SocketAddress remoteAddress() {
                return address;
            }
        };
    }
}
