package org.fairsplit.access;

import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;

/** The identity provider is down, still starting, or set up wrongly. The log says which. */
public class ProviderUnavailable extends Refusal {
    ProviderUnavailable() {
        super(503, Message.of("signIn.providerDown"));
    }
}
