package org.fairsplit.voteraccounts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CodeFlow;
import org.fairsplit.access.Identity;
import org.fairsplit.access.ProviderUnavailable;
import org.fairsplit.access.SignIn;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.voteraccounts.NotAdmitted.Reason;
import org.fairsplit.voting.Arrivals;
import org.fairsplit.voting.VoterSession;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where a voter comes in with their account. */
@Path("/e/{slug}/vote/account")
public class AccountResource {
    @CheckedTemplate(basePath = "voteraccounts")
    static class Templates {
        static native TemplateInstance refused(Election election, String title, String explanation, boolean signedOut);
    }

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    SignIn signIn;

    @Inject
    CodeFlow flow;

    @Inject
    AccountVoters voters;

    @Inject
    VoterSession session;

    @Inject
    Arrivals arrivals;

    @Inject
    AwaitedReturn awaited;

    @GET
    @Allow(Audience.ANYONE)
    public Response start(@RestPath String slug) {
        Election election = byAccounts(slug);
        if (!election.accepting()) {
            return Responses.redirect(election.path() + "/vote");
        }
        session.makeWay(election);
        awaited.forget(election);
        try {
            return signIn.builtIn()
                    ? refuse(election, Reason.UNAVAILABLE)
                    : flow.start(CodeFlow.Purpose.VOTER, election.path());
        } catch (ProviderUnavailable outage) {
            return refuse(election, Reason.UNAVAILABLE);
        }
    }

    @GET
    @Path("return")
    @Allow(Audience.ANYONE)
    public Response arrive(@RestPath String slug, @RestQuery @Nullable String state, @RestQuery @Nullable String code) {
        Election election = byAccounts(slug);
        try {
            return flow.arriveAsVoter(state, code)
                    .map(arrival -> arrival.signOut(admit(election, arrival.identity())))
                    .orElseGet(() -> refuse(election, Reason.INTERRUPTED));
        } catch (ProviderUnavailable outage) {
            return refuse(election, Reason.UNAVAILABLE);
        }
    }

    /** Back from the provider's sign-out. Only now does the session begin. */
    @GET
    @Path("enter")
    @Allow(Audience.ANYONE)
    public Response enter(@RestPath String slug, @RestQuery @Nullable String pass) {
        Election election = byAccounts(slug);
        return awaited.take(election, pass)
                .map(voter -> Responses.redirect(
                        election.accepting() ? arrivals.welcome(election, voter) : election.path() + "/vote"))
                .orElseGet(() -> refuse(election, Reason.INTERRUPTED));
    }

    /** A page of its own, so that it can be reloaded or read in another language. */
    @GET
    @Path("refused/{why}")
    @Allow(Audience.ANYONE)
    public Response refused(@RestPath String slug, @RestPath String why) {
        Election election = byAccounts(slug);
        Reason reason = Arrays.stream(Reason.values())
                .filter(known -> known.id().equals(why))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        return Responses.page(
                reason.aboutTheAccount() ? 403 : reason == Reason.UNAVAILABLE ? 503 : 400,
                Templates.refused(
                        election,
                        visit.texts().get(reason.aboutTheAccount() ? "account.title" : "account.titleUnfinished"),
                        visit.texts().get("account." + reason.id()),
                        reason.aboutTheAccount()));
    }

    /** Returns the path of the voter's next page. */
    private String admit(Election election, Identity identity) {
        try {
            return voters.admit(election.id(), identity)
                    .map(voter -> election.path() + "/vote/account/enter?pass=" + awaited.expect(election, voter))
                    .orElse(election.path() + "/vote");
        } catch (NotAdmitted refusal) {
            return refusalPath(election, refusal.reason());
        }
    }

    private Election byAccounts(String slug) {
        Election election = elections.bySlug(slug);
        if (!election.admission().byAccounts()) {
            throw Refusal.notFound();
        }
        return election;
    }

    private static Response refuse(Election election, Reason reason) {
        return Responses.redirect(refusalPath(election, reason));
    }

    private static String refusalPath(Election election, Reason reason) {
        return election.path() + "/vote/account/refused/" + reason.id();
    }
}
