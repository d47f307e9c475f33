package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.fairsplit.audit.Audit;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** Finds out who is asking: by session cookie on pages, and by bearer token, never a cookie, on the API. */
@ApplicationScoped
@Named
public class SignIn {
    /** Where someone who has given their password shows a code, or sets up their authenticator. */
    public static final String SECOND_STEP = "/staff/sign-in/code";

    private static final String COOKIE = "staff";
    private static final String BEARER = "Bearer ";

    @Inject
    Visit visit;

    @Inject
    StaffTokens tokens;

    @Inject
    IdentityProvider provider;

    @Inject
    ProviderAccounts providerAccounts;

    @Inject
    ProviderSessions providerSessions;

    @Inject
    CodeFlow flow;

    @Inject
    CurrentStaff current;

    @Inject
    Accounts accounts;

    @Inject
    Throttle throttle;

    @Inject
    Audit audit;

    static String pageLeadingTo(String path) {
        return "/staff/sign-in"
                + (path.equals("/staff") ? "" : "?next=" + URLEncoder.encode(path, StandardCharsets.UTF_8));
    }

    /** Only a staff page of this site, so that a link cannot send someone elsewhere. */
    public static String safeDestination(@Nullable String next) {
        return next != null && next.matches("/staff(/[\\w-]+)*") ? next : "/staff";
    }

    /** Built-in accounts are off when an identity provider is set. */
    public boolean builtIn() {
        return !provider.configured();
    }

    public void requireBuiltIn() {
        if (!builtIn()) {
            throw Refusal.notFound();
        }
    }

    Optional<Staff> identify() {
        if (visit.forApi()) {
            return visit.header("Authorization")
                    .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                    .map(header -> header.substring(BEARER.length()).strip())
                    .flatMap(token -> builtIn()
                            ? tokens.holder(StaffTokens.Kind.API, token)
                            : provider.bearer(token).map(providerAccounts::admit));
        }
        return visit.cookie(COOKIE)
                .flatMap(token ->
                        builtIn() ? tokens.holder(StaffTokens.Kind.SESSION, token) : providerSessions.holder(token));
    }

    /** After a password was given or set. It leads to a staff page, by way of the second step if the account has one. */
    Response startWithPassword(Staff staff, String destination) {
        visit.cookie(COOKIE).ifPresent(tokens::spend);
        String session = tokens.issue(StaffTokens.Kind.SESSION, staff.id(), "");
        if (tokens.awaitingCode(session).isPresent()) {
            visit.setCookie(COOKIE, session, "/staff");
            return Responses.redirect(SECOND_STEP + "?next=" + destination);
        }
        signedIn(staff, session);
        return Responses.redirect(destination);
    }

    /** Who has given their password in this browser, and still has the second step to take. */
    public Optional<Staff> awaitingCode() {
        requireBuiltIn();
        return visit.cookie(COOKIE).flatMap(tokens::awaitingCode);
    }

    /** Gives a new session to someone who has just shown everything that their account asks for. */
    public void renew(Staff staff) {
        visit.cookie(COOKIE).ifPresent(tokens::spend);
        signedIn(staff, tokens.issueToSignedIn(StaffTokens.Kind.SESSION, staff.id(), ""));
    }

    /** A change to the way of signing in needs the password again, in case the browser was left open. */
    public void confirmPassword(Staff staff, String password, Validation validation) {
        if (throttle.attempt("password " + staff.id(), List.of(), () -> accounts.withPassword(staff.email(), password))
                .isEmpty()) {
            validation.reject("currentPassword", "account.notCurrentPassword");
        }
    }

    void start(Staff staff, IdentityProvider.Grant grant) {
        visit.cookie(COOKIE).ifPresent(providerSessions::close);
        flow.signedIn();
        signedIn(staff, providerSessions.open(staff, grant));
    }

    /** Signs this browser out, at the identity provider too, and sends it on to a path of this site. */
    public Response end(Staff staff, String destination) {
        visit.cookie(COOKIE).ifPresent(tokens::spend);
        Optional<String> refreshToken = visit.cookie(COOKIE).flatMap(providerSessions::close);
        visit.clearCookie(COOKIE, "/staff");
        audit.record(null, staff.email(), "signed-out", "");
        if (builtIn()) {
            return Responses.redirect(destination);
        }
        flow.demandFreshSignIn();
        try {
            // The refresh gives a current ID token, with which the provider signs out without asking.
            return refreshToken
                    .flatMap(provider::refresh)
                    .map(session -> leaveFor(flow.signOutPage(CodeFlow.Purpose.STAFF, session, destination)))
                    .orElseGet(() -> Responses.redirect(destination));
        } catch (ProviderUnavailable outage) {
            throw new Refusal(503, Message.of("signIn.signedOutHereOnly"));
        }
    }

    /**
     * Answers with a page that moves on by itself. After a form, the Content-Security-Policy would block a redirect
     * that leads on to a brokered provider.
     */
    private Response leaveFor(String address) {
        current.clear();
        return Response.fromResponse(Responses.page(AccessTemplates.signingOut(address)))
                .header("Refresh", "0; url=" + address)
                .build();
    }

    private void signedIn(Staff staff, String cookie) {
        visit.setCookie(COOKIE, cookie, "/staff");
        audit.record(null, staff.email(), "signed-in", "");
    }
}
