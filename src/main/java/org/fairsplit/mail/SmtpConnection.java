package org.fairsplit.mail;

import io.quarkus.logging.Log;
import jakarta.activation.DataHandler;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.time.Clock;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One conversation with the mail server, for one thread at a time. */
final class SmtpConnection implements AutoCloseable {
    private static final String UTF_8 = "UTF-8";

    private final InternetAddress from;
    private final Session session;
    private final Transport transport;
    private boolean used;
    private boolean open = true;

    SmtpConnection(SmtpSettings settings, String ownHost, Clock clock) throws Undelivered {
        this.from = address(settings.from())
                .orElseThrow(() -> new Undelivered(Undelivered.Cause.SERVER, Message.of("mailFailure.sender")));
        this.session = Session.getInstance(properties(settings, ownHost));
        String password = settings.oauth().isPresent() ? settings.oauth().get().current(clock) : settings.password();
        try {
            this.transport = session.getTransport("smtp");
            boolean anonymous = settings.user().isEmpty();
            transport.connect(
                    settings.host(), settings.port(), anonymous ? null : settings.user(), anonymous ? null : password);
        } catch (MessagingException failure) {
            settings.oauth().ifPresent(AccessTokens::forget);
            throw Undelivered.connecting(failure);
        }
    }

    void send(Letter letter) throws Undelivered {
        InternetAddress to = address(letter.to())
                .orElseThrow(() -> new Undelivered(Undelivered.Cause.PERMANENT, Message.of("mailFailure.address")));
        used = true;
        try {
            transport.sendMessage(message(letter, to), new InternetAddress[] {to});
        } catch (MessagingException failure) {
            Undelivered undelivered = Undelivered.sending(failure, letter);
            // Asking whether it is connected also finds out whether the server hung up after its refusal.
            if (undelivered.why() == Undelivered.Cause.SERVER || !transport.isConnected()) {
                close();
            }
            throw undelivered;
        }
    }

    /** Whether a mail has been tried on it. */
    boolean isUsed() {
        return used;
    }

    boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        try {
            transport.close();
        } catch (MessagingException alreadyGone) {
            Log.debug("The mail server hung up first.");
        }
    }

    private MimeMessage message(Letter letter, InternetAddress to) throws MessagingException {
        var text = new MimeBodyPart();
        text.setText(letter.text(), UTF_8);
        var html = new MimeBodyPart();
        html.setText(letter.html(), UTF_8, "html");
        var message = new MimeMessage(session);
        try {
            message.setFrom(new InternetAddress(from.getAddress(), headerText(letter.sender()), UTF_8));
        } catch (UnsupportedEncodingException e) {
            throw new UncheckedIOException(e);
        }
        message.setRecipient(RecipientType.TO, to);
        Optional<InternetAddress> contact = address(letter.election().wording().contact());
        if (contact.isPresent()) {
            message.setReplyTo(new InternetAddress[] {contact.get()});
        }
        message.setSubject(headerText(letter.subject()), UTF_8);
        message.setHeader("Auto-Submitted", "auto-generated");
        if (!letter.optOutLink().isEmpty()) {
            message.setHeader("List-Unsubscribe", "<" + letter.optOutLink() + ">");
            message.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        message.setHeader("Content-Language", letter.language().code());
        message.setContent(new MimeMultipart("alternative", text, withLogo(html, letter.logo())));
        message.saveChanges();
        String domain = from.getAddress().substring(from.getAddress().indexOf('@'));
        message.setHeader("Message-ID", "<" + UUID.randomUUID() + domain + ">");
        return message;
    }

    private static MimeBodyPart withLogo(MimeBodyPart html, byte @Nullable [] png) throws MessagingException {
        if (png == null) {
            return html;
        }
        var logo = new MimeBodyPart();
        logo.setDataHandler(new DataHandler(new ByteArrayDataSource(png, "image/png")));
        logo.setContentID("<logo@fairsplit>");
        logo.setDisposition(MimeBodyPart.INLINE);
        var both = new MimeBodyPart();
        both.setContent(new MimeMultipart("related", html, logo));
        return both;
    }

    /** One line, in which a word joiner keeps mail programs from decoding what only looks like an encoded word. */
    private static String headerText(String text) {
        return text.replaceAll("(\\R|\\p{Cntrl})+", " ").replace("=?", "=\u2060?");
    }

    /** Only ASCII goes into a command: the library would cut other letters down to bytes, line ends among them. */
    private static Optional<InternetAddress> address(String email) {
        return EmailAddress.parse(email).flatMap(EmailAddress::ascii).map(ascii -> {
            var address = new InternetAddress();
            address.setAddress(ascii);
            return address;
        });
    }

    private static Properties properties(SmtpSettings settings, String ownHost) {
        String startTls = String.valueOf(settings.tls() == SmtpSettings.Tls.STARTTLS);
        var properties = new Properties();
        properties.put("mail.from", settings.from());
        properties.put("mail.smtp.localhost", ownHost.matches("[0-9.]+") ? "[" + ownHost + "]" : ownHost);
        properties.put("mail.smtp.starttls.enable", startTls);
        properties.put("mail.smtp.starttls.required", startTls);
        properties.put("mail.smtp.ssl.enable", String.valueOf(settings.tls() == SmtpSettings.Tls.IMPLICIT));
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        properties.put("mail.smtp.connectiontimeout", "10000");
        properties.put("mail.smtp.timeout", "30000");
        properties.put("mail.smtp.quitwait", "false");
        if (settings.oauth().isPresent()) {
            properties.put("mail.smtp.auth.mechanisms", "XOAUTH2");
        }
        return properties;
    }
}
