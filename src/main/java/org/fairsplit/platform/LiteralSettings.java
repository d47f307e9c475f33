package org.fairsplit.platform;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values of {@link ServiceSettings} as they were typed, so a dollar sign in a password starts no expression.
 * A blank variable counts as unset, because Compose passes unset ones that way.
 */
public final class LiteralSettings implements ConfigSourceInterceptor {
    private static final Pattern SERVICE = Pattern.compile("fairsplit\\.(smtp|oidc|metrics|trusted)[.-].*");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        if (!SERVICE.matcher(name).matches()) {
            return context.proceed(name);
        }
        ConfigValue given = Expressions.withoutExpansion(() -> context.proceed(name));
        return given == null || given.getValueOrDefault("").isBlank() ? null : given;
    }

    @Override
    public Iterator<String> iterateNames(ConfigSourceInterceptorContext context) {
        List<String> names = new ArrayList<>();
        context.iterateNames().forEachRemaining(names::add);
        names.removeIf(name -> SERVICE.matcher(name).matches() && getValue(context, name) == null);
        return names.iterator();
    }
}
