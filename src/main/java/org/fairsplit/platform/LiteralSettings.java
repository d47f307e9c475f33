package org.fairsplit.platform;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the value of every setting of ours as it was typed, so a dollar sign in a password starts no expression.
 * A blank variable counts as unset, because Compose passes unset ones that way.
 */
public final class LiteralSettings implements ConfigSourceInterceptor {
    private static final String OURS = "fairsplit.";

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        if (!name.startsWith(OURS)) {
            return context.proceed(name);
        }
        ConfigValue given = Expressions.withoutExpansion(() -> context.proceed(name));
        return given == null || given.getValueOrDefault("").isBlank() ? null : given;
    }

    @Override
    public Iterator<String> iterateNames(ConfigSourceInterceptorContext context) {
        List<String> names = new ArrayList<>();
        context.iterateNames().forEachRemaining(names::add);
        names.removeIf(name -> name.startsWith(OURS) && getValue(context, name) == null);
        return names.iterator();
    }
}
