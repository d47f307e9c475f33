package org.fairsplit.waysin;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Texts;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.ways.BirthDates;
import org.fairsplit.voters.ways.SecondFacts;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voting.Arrivals;
import org.fairsplit.voting.VoterSession;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Where a voter comes in with their number and a second fact. */
@Path("/e/{slug}/vote/prove")
public class ProofResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    WaySettings waySettings;

    @Inject
    SecondFacts facts;

    @Inject
    Proofs proofs;

    @Inject
    Throttle throttle;

    @Inject
    VoterSession session;

    @Inject
    Arrivals arrivals;

    @GET
    @Allow(Audience.ANYONE)
    public Response show(@RestPath String slug) {
        return whileOpen(slug, (election, ways) -> Responses.page(WaysInTemplates.prove(election, ways, new Form())));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response prove(@RestPath String slug) {
        return whileOpen(slug, (election, ways) -> {
            Form form = visit.form();
            session.makeWay(election);
            return Responses.submit(
                    () -> Responses.redirect(arrivals.welcome(election, identify(election, ways, form))),
                    () -> WaysInTemplates.prove(election, ways, form));
        });
    }

    private Voter identify(Election election, Ways ways, Form form) {
        Texts texts = visit.texts();
        String number = form.value("number");
        if (number.isEmpty()) {
            form.reject("number", texts.get("prove.numberMissing"));
        }
        Optional<byte[]> fact = ways.asksBirthDate()
                ? BirthDates.of(form.value("day"), form.value("month"), form.value("year"))
                        .map(date -> facts.keyOf(election, BirthDates.comparable(date)))
                : Optional.of(form.value("fact"))
                        .filter(text -> !text.isEmpty())
                        .map(text -> facts.keyOfText(election, text));
        if (fact.isEmpty()) {
            form.reject("fact", texts.get(ways.asksBirthDate() ? "prove.dateMissing" : "prove.factMissing"));
        }
        form.requireValid();
        return throttle.attempt(
                        "proof " + visit.browser(),
                        List.of("proof " + Throttle.network(visit.address())),
                        () -> proofs.prove(election, number, fact.orElseThrow()))
                .orElseThrow(() -> form.refuse("number", texts.get("prove.noMatch", Proofs.TRIES)));
    }

    /** Otherwise the entry page says when voting opens or closed. */
    private Response whileOpen(String slug, BiFunction<Election, Ways, Response> page) {
        Election election = elections.bySlug(slug);
        Ways ways = waySettings.of(election);
        if (!ways.takesProof()) {
            throw Refusal.notFound();
        }
        return election.accepting() ? page.apply(election, ways) : Responses.redirect(election.path() + "/vote");
    }
}
