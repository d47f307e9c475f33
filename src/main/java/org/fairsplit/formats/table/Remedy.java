package org.fairsplit.formats.table;

import org.fairsplit.tally.Message;

/** A remedy that is a field on a page and an option on the command line. One message carries both. */
public final class Remedy {
    private static final String EITHER = "place.remedy";

    private Remedy() {}

    /** Whoever words it in the usual way gets the page's sentence. */
    public static Message of(Message onAPage, String onTheCommandLine) {
        return Message.of(EITHER, onAPage, onTheCommandLine);
    }

    /** In English, with the command line's sentence for every remedy in it. */
    public static String withFlags(Message message) {
        return message.worded((key, arguments) ->
                key.equals(EITHER) ? arguments.get(1).toString() : new Message(key, arguments).english());
    }
}
