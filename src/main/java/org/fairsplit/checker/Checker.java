package org.fairsplit.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.Unremovable;
import io.vertx.core.json.JsonObject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.fairsplit.web.Visit;

/** What a page needs to run the checker: its scripts, and its words in the visitor's language. */
@ApplicationScoped
@Named
@Unremovable
public class Checker {
    /** In the order to read them in, which is also one that they can be loaded in. */
    private static final List<String> SCRIPTS = Stream.of(
                    "check",
                    "findings",
                    "ballots",
                    "model",
                    "facts",
                    "money",
                    "guarantees",
                    "distortion",
                    "fair",
                    "stable",
                    "divisible",
                    "equal-shares",
                    "whole",
                    "draw",
                    "sha256",
                    "report",
                    "page")
            .map(name -> "checker/" + name + ".js")
            .toList();

    private final List<String> messageKeys = messageKeys();

    @Inject
    Visit visit;

    /** Their names under /static. */
    public List<String> scripts() {
        return SCRIPTS;
    }

    /** As JSON. The places for values are kept, for the script to fill. */
    public String messages() {
        var messages = new JsonObject();
        messageKeys.forEach(key -> messages.put(key, visit.texts().get("checker." + key, "{0}", "{1}", "{2}")));
        return messages.encodePrettily();
    }

    static String source(String name) {
        return resource("/META-INF/resources/static/" + name);
    }

    private static List<String> messageKeys() {
        var english = new Properties();
        try {
            english.load(new StringReader(resource("/texts/en/checker.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return english.stringPropertyNames().stream().sorted().toList();
    }

    private static String resource(String path) {
        try (InputStream file = Checker.class.getResourceAsStream(path)) {
            return new String(Objects.requireNonNull(file, path).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
