package org.fairsplit.mail;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairsplit.platform.Sql;

/**
 * Takes a mail program's POST to the link in List-Unsubscribe (RFC 8058). That has no cookie and no CSRF token, which
 * every resource asks for, so it is routed past them. The token in the address is what allows it.
 */
@Singleton
class OneClick {
    private final OptOuts optOuts;

    OneClick(OptOuts optOuts) {
        this.optOuts = optOuts;
    }

    void install(@Observes Router router) {
        router.post("/e/:slug/stop-mail/:token").blockingHandler(this::optOut, /* ordered= */ true);
    }

    private void optOut(RoutingContext context) {
        int status;
        try {
            Optional<OptOuts.Recipient> recipient = optOuts.recipient(context.pathParam("token"));
            recipient.ifPresent(optOuts::add);
            status = recipient.isPresent() ? 200 : 404;
        } catch (Sql.Failure failure) {
            if (!Sql.isOutage(failure)) {
                throw failure;
            }
            status = 503;
        }
        // The body always says the same, and is thrown away.
        context.request().resume();
        context.response().setStatusCode(status).end();
    }
}
