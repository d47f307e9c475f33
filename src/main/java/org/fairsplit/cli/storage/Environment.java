package org.fairsplit.cli.storage;

import java.util.Optional;

/** Reads settings from the environment. An empty one counts as unset, because that is how Compose passes those. */
public final class Environment {
    private Environment() {}

    public static Optional<String> get(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
