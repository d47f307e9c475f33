package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.Locale;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.voters.VotingLinks;
import org.fairsplit.voters.matching.Identifiers;

/** The words of one mail to one person. */
public record Letter(
        Election election, MailKind kind, Language language, String name, String to, String code, String publicUrl) {
    @CheckedTemplate(basePath = "mail")
    static class Templates {
        static native TemplateInstance letter(Letter letter);
    }

    public String title() {
        return election.title().in(language);
    }

    public String subject() {
        return texts().get(key("subject"), title());
    }

    /** A person who was loaded without a name has their address or their number in its place. */
    public String greeting() {
        return !Identifiers.isName(name) ? say("greetingUnnamed") : texts().get("mail.greeting", isolated(name));
    }

    public String opening() {
        return texts().get(key("opening"), isolated(sender()), isolated(title()));
    }

    public String deadline() {
        return texts().get("mail.deadline", texts().deadline(election.terms().closesAt(), election.zone()));
    }

    public String link() {
        return VotingLinks.withCode(publicUrl, election, code).replace("#", "?lang=" + language.code() + "#");
    }

    /** Empty if the organiser gave none. */
    public String contact() {
        String contact = election.wording().contact();
        return contact.isEmpty() ? "" : texts().get("mail.contact", isolated(contact));
    }

    public String say(String message) {
        return texts().get("mail." + message);
    }

    String sender() {
        return election.organiser();
    }

    String text() {
        return String.join(
                                "\n\n",
                                greeting(),
                                opening(),
                                deadline(),
                                say("link") + "\n" + link(),
                                say("code") + "\n" + code,
                                say("private"),
                                say("secret"),
                                contact())
                        .strip()
                + "\n";
    }

    String html() {
        return Templates.letter(this).render().strip();
    }

    /** Without the code. */
    @Override
    public String toString() {
        return kind + " for election " + election.id();
    }

    /** Keeps Latin text from reordering a right-to-left sentence. Some older mail programs draw the marks, so only there. */
    private String isolated(String text) {
        String line = text.replaceAll("\\R+", " ");
        return language.locale().isRightToLeft()
                ? Character.toString(0x2068) + line + Character.toString(0x2069)
                : line;
    }

    private String key(String part) {
        return "mail." + kind.name().toLowerCase(Locale.ROOT) + "." + part;
    }

    private Texts texts() {
        return Texts.in(language);
    }
}
