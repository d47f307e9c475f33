package org.fairsplit.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** What the identity provider says about someone, from tokens whose signatures were checked. */
public final class Identity {
    private final Map<String, Object> claims;

    Identity(Map<String, Object> claims) {
        this.claims = claims;
    }

    public String subject() {
        return text("sub").orElseThrow();
    }

    /** Anyone can type any address into their account, so only a verified one may say who they are. */
    public Optional<String> verifiedEmail() {
        return text("email")
                .filter(unused -> Boolean.TRUE.equals(claims.get("email_verified")))
                .map(email -> email.toLowerCase(Locale.ROOT))
                .filter(Form::isEmail);
    }

    /** Only for telling that someone may be known already. It proves nothing. */
    public Optional<String> unverifiedEmail() {
        return text("email").filter(unused -> verifiedEmail().isEmpty());
    }

    public String name() {
        return text("name").or(() -> text("preferred_username")).orElseGet(this::subject);
    }

    /** A role of the realm, or of Fairsplit's client. */
    public boolean hasRole(String role) {
        return hasRealmRole(role)
                || values("resource_access." + IdentityProvider.CLIENT + ".roles")
                        .contains(role);
    }

    /** The group is named by its path, with or without the first slash. Members of its subgroups count too. */
    public boolean inGroup(String group) {
        return values("groups").stream().anyMatch(own -> asFolder(own).startsWith(asFolder(group)));
    }

    /** A claim's values as text. Dots lead into a nested claim, as they do in Keycloak's mappers. */
    public List<String> values(String claim) {
        Object value = claims.containsKey(claim) ? claims.get(claim) : nested(claim);
        return (value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value))
                .map(each -> String.valueOf(each).replaceAll("\\p{Cntrl}", "").strip())
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** The time from signing in to the issue of the tokens. Empty if they do not say. */
    Optional<Duration> ageOfSignIn() {
        return claims.get("iat") instanceof Date issued && claims.get("auth_time") instanceof Number signedIn
                ? Optional.of(Duration.between(Instant.ofEpochSecond(signedIn.longValue()), issued.toInstant()))
                : Optional.empty();
    }

    /** Empty for someone who is not staff. */
    Optional<Level> level() {
        return Stream.of(Level.ADMINISTRATOR, Level.ORGANISER, Level.STAFF)
                .filter(level -> hasRealmRole("fairsplit-" + level.name().toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Keycloak adds this claim only to the tokens of a client's own service account. */
    Optional<String> serviceClient() {
        return text("client_id").filter(unused -> name().startsWith("service-account-"));
    }

    private boolean hasRealmRole(String role) {
        return values("realm_access.roles").contains(role);
    }

    private Optional<String> text(String claim) {
        return values(claim).stream().findFirst();
    }

    private @Nullable Object nested(String path) {
        Object value = claims;
        for (String step : path.split("\\.", -1)) {
            value = value instanceof Map<?, ?> object ? object.get(step) : null;
        }
        return value;
    }

    private static String asFolder(String group) {
        return group.replaceAll("^/|/$", "") + "/";
    }
}
