package org.fairsplit.language;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The messages of one language under one folder. The key {@code ballot.title} is the line {@code title} of ballot.properties. */
final class MessageFiles {
    private static volatile UnaryOperator<String> rewriting = UnaryOperator.identity();

    private record Compiled(
            UnaryOperator<String> rewrittenBy,
            MessageFormat format,
            @Nullable String plain) {}

    private final String folder;
    private final Language language;
    private final @Nullable MessageFiles fallback;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();
    private final Map<String, Compiled> messages = new ConcurrentHashMap<>();

    MessageFiles(String folder, Language language, @Nullable MessageFiles fallback) {
        this.folder = folder;
        this.language = language;
        this.fallback = fallback;
    }

    /** Changes every pattern from now on, which lets a test read the pages in a pseudo-language. */
    static void rewrite(UnaryOperator<String> patterns) {
        rewriting = patterns;
    }

    boolean has(String key) {
        return pattern(key) != null;
    }

    String format(String key, Object... arguments) {
        Compiled message = messages.get(key);
        if (message == null || !message.rewrittenBy().equals(rewriting)) {
            message = compile(key);
            messages.put(key, message);
        }
        if (message.plain() != null) {
            return message.plain();
        }
        synchronized (message.format()) {
            return message.format().format(arguments);
        }
    }

    private Compiled compile(String key) {
        String pattern = pattern(key);
        if (pattern == null) {
            if (fallback == null) {
                throw new IllegalArgumentException("There is no message " + key + " in " + folder);
            }
            return fallback.compile(key);
        }
        UnaryOperator<String> rewriter = rewriting;
        var format = new MessageFormat(rewriter.apply(pattern), language.locale());
        return new Compiled(rewriter, format, pattern.contains("{") ? null : format.format(new Object[0]));
    }

    private @Nullable String pattern(String key) {
        int dot = key.indexOf('.');
        return files.computeIfAbsent(key.substring(0, dot), this::load).getProperty(key.substring(dot + 1));
    }

    private Properties load(String file) {
        var properties = new Properties();
        try (InputStream stream =
                MessageFiles.class.getResourceAsStream("/texts/" + folder + "/" + file + ".properties")) {
            if (stream != null) {
                properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
            }
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
