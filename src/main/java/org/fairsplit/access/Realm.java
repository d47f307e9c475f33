package org.fairsplit.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.net.MalformedURLException;
import java.text.ParseException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The provider's endpoints and keys, as it publishes them, and the checks on what it signs. */
final class Realm {
    private final OIDCProviderMetadata metadata;
    private final DefaultJWTProcessor<SecurityContext> accessTokens = new DefaultJWTProcessor<>();
    private final IDTokenValidator idTokens;

    Realm(OIDCProviderMetadata metadata) throws MalformedURLException, KeySourceException {
        this.metadata = metadata;
        var retriever = new DefaultResourceRetriever(IdentityProvider.TIMEOUT_MILLIS, IdentityProvider.TIMEOUT_MILLIS);
        JWKSource<SecurityContext> keys = JWKSourceBuilder.<SecurityContext>create(
                        metadata.getJWKSetURI().toURL(), retriever)
                .refreshAheadCache(false)
                .outageTolerantForever()
                .build();
        // Fetches the keys now, so that a later failure means a bad token and never an outage.
        keys.get(new JWKSelector(new JWKMatcher.Builder().build()), null);
        JWSKeySelector<SecurityContext> selector =
                new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys);
        this.idTokens =
                new IDTokenValidator(metadata.getIssuer(), new ClientID(IdentityProvider.CLIENT), selector, null);

        // Keycloak's typ claim keeps an ID token, which has the same audience, from passing as an access token.
        var claims = new DefaultJWTClaimsVerifier<SecurityContext>(
                new JWTClaimsSet.Builder()
                        .issuer(metadata.getIssuer().getValue())
                        .claim("typ", "Bearer")
                        .build(),
                Set.of("exp"));
        claims.setMaxClockSkew(0);
        accessTokens.setJWTClaimsSetVerifier(claims);
        accessTokens.setJWSKeySelector(selector);
        accessTokens.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt")));
    }

    OIDCProviderMetadata metadata() {
        return metadata;
    }

    /** Checks all but the audience. */
    JWTClaimsSet accessClaims(String token) throws BadJOSEException, JOSEException, ParseException {
        return accessTokens.process(token, null);
    }

    /** A lightweight token says little more than that it is valid. Keycloak marks it in the token's id. */
    static boolean isLightweight(JWTClaimsSet claims) {
        return claims.getSubject() == null || String.valueOf(claims.getJWTID()).matches("..lt..:.*");
    }

    void checkIdToken(JWT token, @Nullable Nonce nonce) throws BadJOSEException, JOSEException {
        idTokens.validate(token, nonce);
    }
}
