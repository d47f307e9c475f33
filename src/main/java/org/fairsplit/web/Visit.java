package org.fairsplit.web;

import io.quarkus.arc.Unremovable;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Settings;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jspecify.annotations.Nullable;

/** The request in hand: its language, cookies and form. Templates reach it as {@code inject:visit}. */
@RequestScoped
@Named
@Unremovable
public class Visit {
    /** Followed by a budget's id. */
    public static final String DRAFT_COOKIE = "draft-";

    private static final String LANGUAGE = "lang";
    private static final String NOTICE = "notice";

    public record Notice(String style, String text) {}

    private final RoutingContext context;
    private final Settings settings;
    private final ServerSecret secret;
    private final SiteLanguages sites;
    private @Nullable Language language;

    Visit(RoutingContext context, Settings settings, ServerSecret secret, SiteLanguages sites) {
        this.sites = sites;
        this.context = context;
        this.settings = settings;
        this.secret = secret;
    }

    /** @deprecated Use {@link #preferredLanguage}. */
    @Deprecated
    public static Language languageOf(RoutingContext context) {
        return preferredLanguage(context).orElse(Language.EN);
    }

    /** The language in the address, else the one chosen before, else the first of the browser's that we have. */
    public static Optional<Language> preferredLanguage(RoutingContext context) {
        Cookie chosen = context.request().getCookie(LANGUAGE);
        return Stream.concat(
                        Stream.of(context.request().getParam(LANGUAGE, ""), chosen == null ? "" : chosen.getValue()),
                        context.acceptableLanguages().stream()
                                .filter(header -> header.weight() > 0)
                                .map(LanguageHeader::tag))
                .filter(Objects::nonNull)
                .flatMap(code -> Language.fromCode(code).stream())
                .findFirst();
    }

    /** The visitor's, else the election's. Staff pages are in English only, but for previews of what voters see. */
    public Language language() {
        if (language == null) {
            language = (forStaff() && !path().endsWith("/preview")) || forApi()
                    ? Language.EN
                    : preferredLanguage(context).or(() -> sites.ofPage(path())).orElse(Language.EN);
        }
        return language;
    }

    public Texts texts() {
        return Texts.in(language());
    }

    public List<Language> languages() {
        return List.of(Language.values());
    }

    void rememberChosenLanguage() {
        Language.fromCode(context.request().getParam(LANGUAGE, ""))
                .ifPresent(chosen -> send(newCookie(LANGUAGE, chosen.code(), "/")));
    }

    public String path() {
        return context.normalizedPath();
    }

    public boolean forStaff() {
        return path().equals("/staff") || path().startsWith("/staff/");
    }

    public boolean forApi() {
        return path().startsWith("/api/");
    }

    /** Whether this browser holds a ranking that was started and not cast. */
    public boolean hasDraft() {
        return !draftBudget().isEmpty();
    }

    /** The id of a budget with such a ranking, or an empty text. */
    public String draftBudget() {
        return cookieNames().stream()
                .filter(name -> name.matches(DRAFT_COOKIE + "\\d{1,18}"))
                .map(name -> name.substring(DRAFT_COOKIE.length()))
                .findFirst()
                .orElse("");
    }

    /** The page that shows what this request was about, for trying again or in another language. */
    public String pagePath() {
        return path().replaceFirst("/cast$", "/check").replaceFirst("/finish$|(?<=/vote/\\d{1,18})/add$", "");
    }

    public String publicUrl() {
        return settings.publicUrl();
    }

    public boolean demo() {
        return settings.demo();
    }

    public String address() {
        return context.request().remoteAddress().hostAddress();
    }

    /** Tells one browser from the others behind the same address. */
    public String browser() {
        return cookie(CsrfCookie.NAME).orElse("");
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(context.request().getHeader(name));
    }

    /** The posted form, read afresh at each call. */
    public Form form() {
        return Form.posted(CurrentRequestManager.get().getFormData());
    }

    public Optional<String> cookie(String name) {
        return Optional.ofNullable(context.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    public List<String> cookieNames() {
        return context.request().cookies().stream().map(Cookie::getName).toList();
    }

    /** A cookie that ends with the browser's session and is hidden from scripts. */
    public void setCookie(String name, String value, String path) {
        send(newCookie(name, value, path));
    }

    public void setLastingCookie(String name, String value, String path, Duration lifetime) {
        send(newCookie(name, value, path).setMaxAge(lifetime.toSeconds()));
    }

    public void setScriptCookie(String name, String value, String path) {
        send(newCookie(name, value, path).setHttpOnly(false));
    }

    public void clearCookie(String name, String path) {
        send(newCookie(name, "", path).setMaxAge(0));
    }

    /** Leaves a line of good news for the next staff page to show, once. */
    public void notice(String text) {
        leave(new Notice("success", text));
    }

    public void warn(String text) {
        leave(new Notice("warning", text));
    }

    public @Nullable Notice takeNotice() {
        Optional<String> signed = cookie(NOTICE);
        signed.ifPresent(unused -> clearCookie(NOTICE, "/staff"));
        return signed.flatMap(value -> secret.verify(NOTICE, value))
                .map(line -> line.split(" ", 2))
                .map(parts -> new Notice(parts[0], parts[1]))
                .orElse(null);
    }

    private void leave(Notice notice) {
        setCookie(NOTICE, secret.sign(NOTICE, notice.style() + " " + notice.text(), Duration.ofMinutes(5)), "/staff");
    }

    private Cookie newCookie(String name, String value, String path) {
        return Cookie.cookie(name, value)
                .setPath(path)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(settings.publicUrl().startsWith("https:"));
    }

    // Vert.x's addCookie would also change what the request's cookies read as, so this writes the header itself.
    private void send(Cookie cookie) {
        context.response().headers().add("Set-Cookie", cookie.encode());
    }
}
