package org.fairsplit.mail;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fairsplit.platform.Loopback;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.web.Form;

/** The FAIRSPLIT_SMTP_ variables, checked. The user is empty for a server that needs no sign-in. */
record SmtpSettings(
        String host,
        int port,
        Tls tls,
        String user,
        String password,
        String from,
        int connections,
        SendingRate rate,
        Optional<AccessTokens> oauth) {
    private static final int IMPLICIT_TLS_PORT = 465;

    /** As many as Microsoft 365 allows. */
    private static final int USUAL_CONNECTIONS = 3;

    enum Tls {
        /** Required: a server that does not offer it gets neither the password nor a mail. */
        STARTTLS,
        IMPLICIT,
        NONE
    }

    SmtpSettings(String host, int port, Tls tls, String user, String password, String from, int connections) {
        this(host, port, tls, user, password, from, connections, SendingRate.UNKNOWN, Optional.empty());
    }

    /** @param setting gives the value for a name such as {@code host}, or an empty text */
    static Optional<SmtpSettings> read(UnaryOperator<String> setting) {
        String host = setting.apply("host").strip();
        if (host.isEmpty()) {
            return Optional.empty();
        }
        String from = setting.apply("from").strip();
        if (!Form.isEmail(from)) {
            throw new StartRefused("FAIRSPLIT_SMTP_FROM must be a plain e-mail address, like vote@example.org.");
        }
        String user = setting.apply("user").strip();
        String password = setting.apply("password");
        Optional<AccessTokens> oauth = AccessTokens.read(setting);
        if (oauth.isPresent() && (user.isEmpty() || !password.isEmpty())) {
            throw new StartRefused("With FAIRSPLIT_SMTP_OAUTH_URL, set FAIRSPLIT_SMTP_USER to the mailbox that sends,"
                    + " and leave FAIRSPLIT_SMTP_PASSWORD unset.");
        }
        if (oauth.isEmpty() && user.isEmpty() != password.isEmpty()) {
            throw new StartRefused("Set both FAIRSPLIT_SMTP_USER and FAIRSPLIT_SMTP_PASSWORD, or neither.");
        }
        int port = number(setting, "port", 587, 65_535);
        Tls tls = tls(setting.apply("tls").strip(), host, port);
        int connections = number(setting, "connections", USUAL_CONNECTIONS, 16);
        SendingRate rate = SendingRate.parse(setting.apply("rate"));
        return Optional.of(new SmtpSettings(host, port, tls, user, password, from, connections, rate, oauth));
    }

    private static Tls tls(String given, String host, int port) {
        if (given.isEmpty()) {
            boolean thisMachine = host.matches(Loopback.HOST);
            return port == IMPLICIT_TLS_PORT ? Tls.IMPLICIT : thisMachine ? Tls.NONE : Tls.STARTTLS;
        }
        try {
            return Tls.valueOf(given.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw new StartRefused("FAIRSPLIT_SMTP_TLS must be starttls, implicit or none.");
        }
    }

    private static int number(UnaryOperator<String> setting, String name, int usual, int most) {
        String given = setting.apply(name).strip();
        int number = given.isEmpty() ? usual : given.matches("[0-9]{1,5}") ? Integer.parseInt(given) : 0;
        if (number < 1 || number > most) {
            throw new StartRefused(
                    "FAIRSPLIT_SMTP_" + name.toUpperCase(Locale.ROOT) + " must be a number from 1 to " + most + ".");
        }
        return number;
    }

    /** Without the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
