package org.fairsplit.formats.rankings;

import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * A layout that a sheet might have, with the evidence for it.
 *
 * @param headed whether the headings speak for it
 * @param supported whether the cells do
 * @param doubt why it must not be taken without asking, or null
 */
record Proposal(
        Layout layout,
        boolean headed,
        boolean supported,
        @Nullable Message doubt) {
    Proposal as(Layout.Kind kind) {
        return new Proposal(layout.as(kind), headed, supported, doubt);
    }

    Proposal doubting(Message reason) {
        return new Proposal(layout, headed, supported, doubt == null ? reason : doubt);
    }
}
