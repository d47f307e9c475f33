package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.voters.VotingLinks;
import org.fairsplit.voters.matching.Identifiers;
import org.jspecify.annotations.Nullable;

/**
 * The words of one mail to one person. The logo is a PNG, which travels in the mail so that opening it tells nobody.
 *
 * @param addressee what tells this person from others who read the mailbox; may be empty
 * @param optOutLink empty if the mail is not one to opt out of
 */
public record Letter(
        Election election,
        MailKind kind,
        Language language,
        String name,
        String to,
        String code,
        String publicUrl,
        String ownWords,
        byte @Nullable [] logo,
        String addressee,
        String optOutLink) {

    /** @deprecated Give every component. */
    @Deprecated
    public Letter(
            Election election,
            MailKind kind,
            Language language,
            String name,
            String to,
            String code,
            String publicUrl,
            String ownWords,
            byte @Nullable [] logo) {
        this(election, kind, language, name, to, code, publicUrl, ownWords, logo, "", "");
    }

    /** @deprecated Give every component. */
    @Deprecated
    public Letter(
            Election election,
            MailKind kind,
            Language language,
            String name,
            String to,
            String code,
            String publicUrl) {
        this(election, kind, language, name, to, code, publicUrl, "", null, "", "");
    }

    @CheckedTemplate(basePath = "mail")
    static class Templates {
        static native TemplateInstance letter(Letter letter);
    }

    public String title() {
        return election.title().in(language);
    }

    public String subject() {
        String subject = texts().get(key("subject"), title());
        return addressee.isEmpty() ? subject : texts().get("mail.subjectFor", subject, isolated(addressee));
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

    public boolean carriesCode() {
        return kind != MailKind.RESULT;
    }

    public boolean hasLogo() {
        return logo != null;
    }

    /** An empty line ends a paragraph. Within one, the lines stay as they were typed. */
    public List<String> ownParagraphs() {
        String lines = ownWords.lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
        return Stream.of(lines.split("\n{2,}"))
                .filter(paragraph -> !paragraph.isBlank())
                .toList();
    }

    /** The sentences after the code. Anyone can register any address, so its owner is told that they need do nothing. */
    public List<String> advice() {
        if (!carriesCode()) {
            return List.of();
        }
        return election.admission().byRegistering()
                ? List.of(say("private"), say("secret"), say("ifNotYou"))
                : List.of(say("private"), say("secret"));
    }

    public String link() {
        if (!carriesCode()) {
            return publicUrl + election.path() + "/results?lang=" + language.code();
        }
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
        List<String> paragraphs = new ArrayList<>(List.of(greeting(), opening()));
        paragraphs.addAll(ownParagraphs());
        paragraphs.addAll(
                carriesCode()
                        ? List.of(deadline(), say("link") + "\n" + link(), say("code") + "\n" + code)
                        : List.of(say("result.link") + "\n" + link()));
        paragraphs.addAll(advice());
        paragraphs.add(contact());
        paragraphs.add(optOutLink.isEmpty() ? "" : say("optOut") + "\n" + optOutLink);
        paragraphs.removeIf(String::isEmpty);
        return String.join("\n\n", paragraphs).strip() + "\n";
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
