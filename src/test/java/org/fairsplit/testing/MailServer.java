package org.fairsplit.testing;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.Managers;
import com.icegreen.greenmail.mail.MailAddress;
import com.icegreen.greenmail.smtp.SmtpManager;
import com.icegreen.greenmail.smtp.SmtpServer;
import com.icegreen.greenmail.smtp.SmtpState;
import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.store.StoredMessage;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.user.UserException;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** GreenMail's SMTP server on loopback, for all the tests that run inside Quarkus. Its mailboxes outlive an outage. */
@QuarkusTestResource(MailServer.class)
public class MailServer implements QuarkusTestResourceLifecycleManager {
    /** The server's reply for a recipient that it should refuse. */
    public static final Map<String, String> REFUSALS = new ConcurrentHashMap<>();

    private static final Managers MAILBOXES = new Managers() {
        @Override
        public SmtpManager getSmtpManager() {
            return new SmtpManager(getImapHostManager(), getUserManager()) {
                @Override
                public String checkRecipient(SmtpState state, MailAddress recipient) {
                    return REFUSALS.get(recipient.getEmail());
                }
            };
        }
    };

    private static SmtpServer server;
    private static int port;

    public record Mail(MimeMessage message, String subject, String text, String html) {
        public String link() {
            return line("http\\S+");
        }

        public String code() {
            return line("\\w{4}-\\w{4}-\\w{4}");
        }

        private String line(String pattern) {
            return text.lines()
                    .filter(line -> line.matches(pattern))
                    .findFirst()
                    .orElseThrow();
        }
    }

    public static void up() {
        server = new SmtpServer(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP), MAILBOXES);
        server.startService();
        await().until(server::isRunning);
        port = server.getPort();
    }

    public static void addLogin(String user, String password) throws UserException {
        MAILBOXES.getUserManager().createUser(user + "@example.org", user, password);
    }

    public static void down() {
        server.stopService();
    }

    public static int port() {
        return port;
    }

    /** Waits until this address has had exactly so many mails, and returns the last. */
    public static Mail awaitMail(String address, int count) {
        return await().atMost(Duration.ofSeconds(60))
                .until(() -> inbox(address), mails -> mails.size() == count)
                .get(count - 1);
    }

    public static List<Mail> inbox(String address) throws FolderException {
        GreenMailUser user = MAILBOXES.getUserManager().getUserByEmail(address);
        return user == null
                ? List.of()
                : MAILBOXES.getImapHostManager().getInbox(user).getMessages().stream()
                        .map(MailServer::read)
                        .toList();
    }

    @Override
    public Map<String, String> start() {
        up();
        return Map.of(
                "fairsplit.smtp.host", "127.0.0.1",
                "fairsplit.smtp.port", String.valueOf(port),
                "fairsplit.smtp.from", "vote@example.org");
    }

    @Override
    public void stop() {
        down();
    }

    private static Mail read(StoredMessage stored) {
        try {
            MimeMessage message = stored.getMimeMessage();
            var parts = (Multipart) message.getContent();
            return new Mail(
                    message, message.getSubject(), (String) parts.getBodyPart(0).getContent(), (String)
                            (parts.getBodyPart(1).getContent() instanceof Multipart withLogo
                                            ? withLogo.getBodyPart(0)
                                            : parts.getBodyPart(1))
                                    .getContent());
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }
}
