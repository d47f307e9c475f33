package org.fairsplit.election;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Organisers' pictures and colours. The colour is a stylesheet because the security policy allows no inline style. */
@Path("/")
public class LookResource {
    @Inject
    Pictures pictures;

    @GET
    @Path("pictures/{id:[0-9a-f]{64}}")
    @Allow(Audience.ANYONE)
    public Response picture(@RestPath String id, @RestQuery boolean small) {
        Pictures.Stored picture = pictures.find(id, small).orElseThrow(Refusal::notFound);
        return Responses.immutable(picture.content(), picture.mediaType());
    }

    @GET
    @Path("pictures/{id:[0-9a-f]{64}}/thumbnail")
    @Allow(Audience.ANYONE)
    public Response thumbnail(@RestPath String id) {
        return Responses.immutable(pictures.thumbnail(id), "image/jpeg");
    }

    @GET
    @Path("colours/{hex:[0-9a-f]{6}}")
    @Allow(Audience.ANYONE)
    public Response colour(@RestPath String hex) {
        return Responses.immutable(BrandColour.stylesheet(hex), "text/css");
    }
}
