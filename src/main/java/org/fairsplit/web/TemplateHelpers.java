package org.fairsplit.web;

import io.quarkus.arc.Arc;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Message;

/** What templates call as {@code t:...}. Everything comes in the visitor's language. */
@TemplateExtension(namespace = "t")
public final class TemplateHelpers {
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());
    private static final Map<String, String> ASSETS = new ConcurrentHashMap<>();

    private TemplateHelpers() {}

    static String text(String key, Object... arguments) {
        Texts texts = Current.VISIT.texts();
        return texts.get(
                key,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof LocalText local ? local.in(texts.language()) : argument)
                        .toArray());
    }

    /** A staff message, by its key or as a {@link Message}. */
    static String say(Object message, Object... arguments) {
        return Words.say(message instanceof Message whole ? whole : Message.of(message.toString(), arguments));
    }

    /** A staff message that holds links or emphasis. Its arguments stay text. */
    static RawString html(String key, Object... arguments) {
        return new RawString(
                say(key, Arrays.stream(arguments).map(TemplateHelpers::escaped).toArray()));
    }

    private static Object escaped(Object argument) {
        return argument instanceof Integer || argument instanceof Long || argument instanceof RawString
                ? argument
                : ESCAPER.map(say("plain.text", argument), null);
    }

    static String number(Number value) {
        return Current.VISIT.texts().number(value.longValue());
    }

    static String decimal(Number value, Integer places) {
        return Current.VISIT.texts().decimal(value, places);
    }

    static String percent(Number share) {
        return Current.VISIT.texts().percent(share.doubleValue());
    }

    static String money(Number minorUnits, Denomination denomination) {
        return Current.VISIT.texts().money(minorUnits.longValue(), denomination);
    }

    static String time(Instant instant, ZoneId zone) {
        return Current.VISIT.texts().time(instant, zone);
    }

    static String deadline(Instant instant, ZoneId zone) {
        return Current.VISIT.texts().deadline(instant, zone);
    }

    /** An organiser's text without markup, for attributes and titles. */
    static String plain(LocalText text) {
        return text.in(Current.VISIT.language());
    }

    /** An organiser's text, marked with its language so that it is spoken and laid out correctly. */
    static RawString own(LocalText text, Site site) {
        return new RawString("<bdi" + languageOf(text, site) + ">" + ESCAPER.map(plain(text), null) + "</bdi>");
    }

    static RawString markdown(LocalText text, Site site) {
        return excerpt(text, site, Integer.MAX_VALUE);
    }

    static RawString excerpt(LocalText text, Site site, Integer length) {
        return new RawString("<div class=\"prose\" dir=\"auto\"" + languageOf(text, site) + ">"
                + Markdown.html(plain(text), length) + "</div>");
    }

    /** Whether {@link #excerpt} leaves something out. */
    static boolean longerThan(LocalText text, Integer length) {
        return plain(text).length() > length
                && !Markdown.html(plain(text), length).equals(Markdown.html(plain(text), Integer.MAX_VALUE));
    }

    static String day(Instant instant, ZoneId zone) {
        return Current.VISIT.texts().day(instant, zone);
    }

    /** A deadline at midnight belongs to the day before. */
    static String lastDay(Instant deadline, ZoneId zone) {
        return Current.VISIT.texts().lastDay(deadline, zone);
    }

    /** Whether the form flags a translation into that language, or with an empty code into any, as outdated. */
    static boolean flagged(Form form, String code) {
        return form.entries().stream().anyMatch(entry -> entry.field().endsWith(code + ".outdated"));
    }

    /** One line of Markdown, such as a credit with a link. */
    static RawString inline(String markdown) {
        return new RawString(Markdown.html(markdown, Integer.MAX_VALUE).strip().replaceAll("</?p>", ""));
    }

    /** The zero of every script, so that a page's script reads the digits that the server reads. */
    static String zeros() {
        return Zeros.ALL;
    }

    /** The opening words of a Markdown text, without its markup, for a card. */
    static RawString teaser(LocalText text, Site site) {
        return new RawString(
                "<bdi" + languageOf(text, site) + ">" + ESCAPER.map(Markdown.text(plain(text), 110), null) + "</bdi>");
    }

    /** The opening words of a Markdown text, for link previews. */
    static String summary(LocalText text) {
        return Markdown.text(plain(text), 200);
    }

    /** The address of a static file. It changes with the content, so browsers can keep the file. */
    static String asset(String name) {
        return ASSETS.computeIfAbsent(name, unused -> {
            try (InputStream file = TemplateHelpers.class.getResourceAsStream("/META-INF/resources/static/" + name)) {
                byte[] content = Objects.requireNonNull(file, name).readAllBytes();
                return "/static/" + name + "?v=" + HexFormat.of().formatHex(Tokens.sha256(content), 0, 4);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String languageOf(LocalText text, Site site) {
        Language wanted = Current.VISIT.language();
        return wanted == site.language() || text.translations().containsKey(wanted)
                ? ""
                : " lang=\"" + site.language().code() + "\"";
    }

    private static final class Zeros {
        static final String ALL = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(point -> Character.isDigit(point) && Character.digit(point, 10) == 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
    }

    /** Looked up at first use; the proxy then finds each request's own visit. */
    private static final class Current {
        static final Visit VISIT = Arc.container().instance(Visit.class).get();
    }
}
